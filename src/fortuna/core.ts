// Fortuna's generator (Ferguson, Schneier and Kohno, Cryptography Engineering, chapter 9) in the
// dialect of mirage-crypto-rng, whose big-endian counter makes the output ordinary AES-256-CTR.
import { ctr } from '@noble/ciphers/aes.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { type Keystream, keystreamOf } from '../platform/node-crypto.ts';

/** The most bytes that one key gives. */
export const REQUEST_BYTES = 65536;

const aesKeystream: Keystream = /* @__PURE__ */ keystreamOf('aes-256-ctr', (key, counter, data) =>
  ctr(key, counter).encrypt(data),
);

/** Replaces `key` by SHA-256 applied twice to the key and `seed`, and leaves no copy of either. */
export function mixIntoKey(key: Uint8Array, seed: Uint8Array): void {
  const inner = sha256.create().update(key).update(seed).digest();
  const outer = sha256(inner);
  key.set(outer);
  inner.fill(0);
  outer.fill(0);
}

/** Adds `count` to the big-endian integer in the last 16 bytes of `bytes`, modulo 2^128. */
function addToCounter(bytes: Uint8Array, count: number): void {
  for (let i = 1, carry = count; i <= 16 && carry > 0; i++, carry >>= 8) {
    carry += bytes[bytes.length - i];
    bytes[bytes.length - i] = carry;
  }
}

/** A key and a counter, and the steps that `Random` and `Fortuna` both take with them. */
export class FortunaCore {
  /** The 32 bytes of the key, then the 16 of the counter. One array keeps a state small. */
  readonly bytes: Uint8Array = new Uint8Array(48);

  /** Whether the counter has left 0. */
  get seeded(): boolean {
    return this.bytes.some((byte, i) => i >= 32 && byte > 0);
  }

  reseed(seed: Uint8Array): void {
    mixIntoKey(this.bytes.subarray(0, 32), seed);
    addToCounter(this.bytes, 1);
  }

  /** `length` bytes of the current request, from its 16-byte block `block` on. Changes nothing. */
  read(block: number, length: number): Uint8Array {
    const counter = this.bytes.slice(32);
    addToCounter(counter, block);
    return aesKeystream(this.bytes.subarray(0, 32), counter, length);
  }

  /** Ends a request of `blocks` blocks; `nextKey` is the two blocks after them. */
  finishRequest(blocks: number, nextKey: Uint8Array): void {
    this.bytes.set(nextKey);
    addToCounter(this.bytes, blocks + 2);
  }
}
