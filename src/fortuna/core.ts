// Fortuna's generator (Ferguson, Schneier and Kohno, Cryptography Engineering, chapter 9) in the
// dialect of mirage-crypto-rng, whose big-endian counter makes the output ordinary AES-256-CTR.
import { sha256Twice } from '../hashes/sha256.ts';
import { wipe } from '../platform/bytes.ts';
import { addToCounter } from './aes/counter.ts';

/** The most bytes that one key gives. */
export const REQUEST_BYTES = 65536;

/** Holds a short message. A typed array of over 64 bytes would take longer to allocate than to hash. */
const scratch: Uint8Array = /* @__PURE__ */ new Uint8Array(256);

/** Replaces the key, the first 32 of `bytes`, by SHA-256 applied twice to it, any `tag` byte, and `seed`. */
export function mixIntoKey(bytes: Uint8Array, seed: Uint8Array, tag?: number): void {
  const start = tag === undefined ? 32 : 33;
  const length = start + seed.length;
  const message = length <= scratch.length ? scratch.subarray(0, length) : new Uint8Array(length);
  for (let i = 0; i < start; i++) message[i] = i < 32 ? bytes[i] : (tag as number);
  message.set(seed, start);
  sha256Twice(message, bytes);
  wipe(message);
}

// What the cipher is given. Views of a state's own bytes would each cost an allocation off the heap.
const input: Uint8Array = /* @__PURE__ */ new Uint8Array(48);
const key: Uint8Array = /* @__PURE__ */ input.subarray(0, 32);
const counter: Uint8Array = /* @__PURE__ */ input.subarray(32);

/** A key and a counter, and the steps that `Random` and `Fortuna` both take with them. */
export class FortunaCore {
  /** The 32 bytes of the key, then the 16 of the counter. One array keeps a state small. */
  readonly bytes: Uint8Array = new Uint8Array(48);

  /** Whether the counter has left 0. */
  get seeded(): boolean {
    return this.bytes.slice(32).some(Boolean);
  }

  reseed(seed: Uint8Array, tag?: number): void {
    mixIntoKey(this.bytes, seed, tag);
    addToCounter(this.bytes, 1);
  }

  /** Another core at the same point. */
  copy(): FortunaCore {
    const copy = new FortunaCore();
    copy.bytes.set(this.bytes);
    return copy;
  }

  /** What `aes` makes of the current request, from its 16-byte block `block` on. Changes nothing. */
  read<Stream>(block: number, aes: (key: Uint8Array, counter: Uint8Array) => Stream): Stream {
    input.set(this.bytes);
    addToCounter(input, block);
    const stream = aes(key, counter);
    wipe(input);
    return stream;
  }

  /** Ends a request of `blocks` blocks; `nextKey` is the two blocks after them. */
  finishRequest(blocks: number, nextKey: Uint8Array): void {
    this.bytes.set(nextKey);
    addToCounter(this.bytes, blocks + 2);
  }
}
