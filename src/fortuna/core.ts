// Fortuna's generator (Ferguson, Schneier and Kohno, Cryptography Engineering, chapter 9) in the
// dialect of mirage-crypto-rng, whose big-endian counter makes the output ordinary AES-256-CTR.
import { ctr } from '@noble/ciphers/aes.js';
import { sha256 } from '../hashes/sha256.ts';
import { concat, wipe } from '../platform/bytes.ts';
import { type Keystream, keystreamOf } from '../platform/node-crypto.ts';

/** The most bytes that one key gives. */
export const REQUEST_BYTES = 65536;

const aesKeystream: Keystream = /* @__PURE__ */ keystreamOf('aes-256-ctr', (key, counter, data) =>
  ctr(key, counter).encrypt(data),
);

/** Replaces the key, the first 32 of `bytes`, by SHA-256 applied twice to it and `seed`. */
export function mixIntoKey(bytes: Uint8Array, seed: Uint8Array): void {
  const key = bytes.slice(0, 32);
  const message = concat(key, seed);
  const inner = sha256(message);
  const outer = sha256(inner);
  bytes.set(outer);
  for (const secret of [key, message, inner, outer]) wipe(secret);
}

// What the cipher is given. Views of a state's own bytes would each cost an allocation off the heap.
const input: Uint8Array = /* @__PURE__ */ new Uint8Array(48);
const key: Uint8Array = /* @__PURE__ */ input.subarray(0, 32);
const counter: Uint8Array = /* @__PURE__ */ input.subarray(32);

/** Adds `count` to the big-endian counter after the key in `bytes`, modulo 2^128. */
function addToCounter(bytes: Uint8Array, count: number): void {
  for (let i = 47, carry = count; i >= 32 && carry > 0; i--, carry >>= 8) {
    carry += bytes[i];
    bytes[i] = carry;
  }
}

/** A key and a counter, and the steps that `Random` and `Fortuna` both take with them. */
export class FortunaCore {
  /** The 32 bytes of the key, then the 16 of the counter. One array keeps a state small. */
  readonly bytes: Uint8Array = new Uint8Array(48);

  /** Whether the counter has left 0. */
  get seeded(): boolean {
    return this.bytes.slice(32).some(Boolean);
  }

  reseed(seed: Uint8Array): void {
    mixIntoKey(this.bytes, seed);
    addToCounter(this.bytes, 1);
  }

  /** `length` bytes of the current request, from its 16-byte block `block` on. Changes nothing. */
  read(block: number, length: number): Uint8Array {
    input.set(this.bytes);
    addToCounter(input, block);
    const stream = aesKeystream(key, counter, length);
    wipe(input);
    return stream;
  }

  /** Ends a request of `blocks` blocks; `nextKey` is the two blocks after them. */
  finishRequest(blocks: number, nextKey: Uint8Array): void {
    this.bytes.set(nextKey);
    addToCounter(this.bytes, blocks + 2);
  }
}
