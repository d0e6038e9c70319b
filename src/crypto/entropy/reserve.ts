import type { Bytes } from '../../platform/bytes.ts';

/** Enough that the cost of a request, a few microseconds, is spread thin. */
const RESERVE_BYTES = 4096;

/** A longer result makes a request of its own. */
export const LONGEST_FROM_RESERVE = 256;

/** Output of the built-in generator that waits to be used. Each byte is wiped as it is served. */
export class Reserve {
  readonly #bytes: Uint8Array = new Uint8Array(RESERVE_BYTES);
  readonly #refill: (bytes: Uint8Array) => void;
  #next = RESERVE_BYTES;

  constructor(refill: (bytes: Uint8Array) => void) {
    this.#refill = refill;
  }

  /** Wipes what is left, so that all later bytes come from a new request. */
  drop(): void {
    this.#bytes.fill(0);
    this.#next = RESERVE_BYTES;
  }

  /** The next `length` bytes. */
  take(length: number): Bytes {
    const taken = new Uint8Array(length);
    for (let i = 0; i < length; i++) taken[i] = this.#byte();
    return taken;
  }

  /** Uniform in [0, largest], for `largest` below 2^32, by the rejection of `randomInt`. */
  upTo(largest: number): number {
    const mask = -1 >>> Math.clz32(largest | 1);
    for (;;) {
      let value = this.#byte();
      for (let rest = mask >>> 8; rest > 0; rest >>>= 8) value = (value << 8) | this.#byte();
      value = (value & mask) >>> 0;
      if (value <= largest) return value;
    }
  }

  #byte(): number {
    if (this.#next === RESERVE_BYTES) {
      this.#refill(this.#bytes);
      this.#next = 0;
    }
    const byte = this.#bytes[this.#next];
    this.#bytes[this.#next++] = 0;
    return byte;
  }
}
