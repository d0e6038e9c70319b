import { nodeCrypto } from './node-crypto.ts';

let closedPort: MessagePort | undefined;

/** Detaches `buffer` on Node 20, which has no `transfer`: a closed port drops what it is sent. */
function postToNobody(buffer: ArrayBufferLike): void {
  if (!closedPort) {
    closedPort = new MessageChannel().port1;
    closedPort.close();
  }
  closedPort.postMessage(0, [buffer]);
}

/**
 * Frees a large result of `node:crypto` now. Its ciphers cannot write into a given buffer, and left
 * to the collector their results pile up until every new one lands on cold pages, at half the speed.
 */
export function release(bytes: Uint8Array): void {
  const buffer: ArrayBufferLike & { transfer?(length: number): unknown } = bytes.buffer;
  if (bytes.length < 65536 || bytes.length !== buffer.byteLength || !nodeCrypto()) return;
  try {
    if (buffer.transfer) buffer.transfer(0);
    else postToNobody(buffer);
  } catch {
    // A runtime may pin its buffers. The collector then frees them.
  }
}
