import { LONGEST_KEYSTREAM } from '../../platform/keystream.ts';

let closedPort: MessagePort | undefined;

/**
 * Frees the keystream of a full request now. The ciphers of `node:crypto` cannot write into a given
 * buffer, and left to the collector their results pile up until each lands on cold pages, at half the
 * speed. Node 20 has no `ArrayBuffer.transfer`, but a closed port drops what is transferred to it.
 *
 * Detaching a buffer makes V8 slow down every typed array in the process, so no library call may.
 */
export function release({ buffer }: Uint8Array): void {
  if (buffer.byteLength !== LONGEST_KEYSTREAM) return;
  try {
    if (!closedPort) {
      closedPort = new MessageChannel().port1;
      closedPort.close();
    }
    closedPort.postMessage(0, [buffer]);
  } catch {
    // A runtime may refuse. The collector then frees the buffer.
  }
}
