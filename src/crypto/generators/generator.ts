/** A source of random bytes. Anything with these members works wherever a generator is taken, and is trusted. */
export interface ByteGenerator {
  /**
   * Whether a request would succeed now, rather than throw `UnseededGenerator`. It does not tell whether the seed
   * is a good one, so call `reseed` without asking.
   */
  readonly seeded: boolean;
  /** The bytes that it makes at a time. A request for a multiple of this wastes none. */
  readonly blockSize: number;
  /** Mixes `seed` into the state. Throws `InvalidArgument` unless it is a `Uint8Array`. */
  reseed(seed: Uint8Array): void;
  /**
   * `length` new bytes. Throws `InvalidArgument` unless it is an integer in [0, 2^30], and
   * `UnseededGenerator` if there is no seed.
   */
  generate(length: number): Uint8Array;
  /** Fills `view` with what `generate` would give, and gives it back. Throws as `generate` does. */
  generateInto<V extends ArrayBufferView>(view: V): V;
  /** A new generator that gives the same bytes from here on, until either takes in other entropy. */
  copy(): ByteGenerator;
}

/** Thrown when a generator is asked for bytes before it has a seed. */
export class UnseededGenerator extends Error {
  override name = 'UnseededGenerator';
}
