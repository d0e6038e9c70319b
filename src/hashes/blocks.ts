import { wipe } from '../platform/bytes.ts';

/** Mixes one block of 16 words into a hash's state. It may overwrite the block. */
export type Compress = (state: Int32Array, block: Int32Array) => void;

const block: Int32Array = /* @__PURE__ */ new Int32Array(16);

/**
 * The words of the digest of `message` in the scheme that MD5 and SHA-256 share. The message is followed
 * by a 1 bit, zeros, and its length in bits at the end of a block. No copy of it is left behind.
 */
export function digestBlocks(
  message: Uint8Array,
  start: Int32Array,
  compress: Compress,
  bigEndian: boolean,
): Int32Array {
  const { length } = message;
  const state = start.slice();
  const flip = bigEndian ? 3 : 0;
  for (let first = 0; first <= length + 8; first += 64) {
    for (let k = 0, at = first; k < 16; k++, at += 4) {
      let word = 0;
      for (let i = 0; i < 4 && at + i <= length; i++) {
        word |= (at + i < length ? message[at + i] : 0x80) << (8 * (i ^ flip));
      }
      block[k] = word;
    }
    if (first + 64 > length + 8) {
      block[bigEndian ? 15 : 14] = 8 * length;
      block[bigEndian ? 14 : 15] = length / 0x20000000;
    }
    compress(state, block);
  }
  wipe(block);
  return state;
}
