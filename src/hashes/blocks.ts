import { toBytes, wipe } from '../platform/bytes.ts';

/** Mixes one block of 16 words into a hash's state. It may overwrite the block. */
type Compress = (state: Int32Array, block: Int32Array) => void;

const block: Int32Array = /* @__PURE__ */ new Int32Array(16);

/**
 * The digest of `message` in the scheme that MD5 and SHA-256 share. The message is followed by a 1 bit,
 * zeros, and its length in bits at the end of a block. No copy of it or of the digest is left behind.
 */
export function digestBlocks(
  message: Uint8Array,
  start: Int32Array,
  compress: Compress,
  bigEndian: boolean,
): Uint8Array {
  const { length } = message;
  const state = start.slice();
  const flip = bigEndian ? 3 : 0;
  for (let first = 0; first <= length + 8; first += 64) {
    for (let i = first, word = 0; i < first + 64; i++) {
      word |= (i < length ? message[i] : i === length ? 0x80 : 0) << (8 * ((i & 3) ^ flip));
      block[(i >> 2) & 15] = word;
      if ((i & 3) === 3) word = 0;
    }
    if (first + 64 > length + 8) {
      block[bigEndian ? 15 : 14] = 8 * length;
      block[bigEndian ? 14 : 15] = length / 0x20000000;
    }
    compress(state, block);
  }
  const digest = toBytes(state, flip);
  wipe(block);
  wipe(state);
  return digest;
}
