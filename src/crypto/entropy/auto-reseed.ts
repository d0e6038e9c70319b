import { invalid } from '../../api/errors.ts';
import { original } from '../../api/receiver.ts';
import { checkSurplus } from '../../api/surplus.ts';
import type { Bytes } from '../../platform/bytes.ts';
import type { InputEncoding } from '../encodings.ts';
import { CheckedGenerator, toBeCopied } from '../generators/checked.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { renewIfDue } from '../generators/renewal.ts';
import { bytesFrom, checkGenerator } from '../generators/supplied.ts';
import { reseedAfterSnapshot, reseedFromSystem } from './system.ts';

/** A generator whose bytes WebCrypto's types accept. */
export interface OwnGenerator extends ByteGenerator {
  reseed(seed: Uint8Array): void;
  reseed(text: string, encoding: InputEncoding): void;
  generate(length: number): Bytes;
  copy(): OwnGenerator;
}

class AutoReseeding extends CheckedGenerator {
  readonly #inner: ByteGenerator;
  readonly #interval: number;
  /** The bytes still allowed before the next reseed. */
  #left: number;

  constructor(inner: ByteGenerator, interval: number, left: number) {
    super('autoReseed');
    this.#inner = inner;
    this.#interval = interval;
    this.#left = left;
  }

  get seeded(): boolean {
    const self = original(this, 'seeded');
    // After a start-up snapshot, a request would begin with a seed from the system.
    renewIfDue(self);
    return self.#inner.seeded;
  }

  get blockSize(): number {
    return original(this, 'blockSize').#inner.blockSize;
  }

  copy(): OwnGenerator {
    const self = toBeCopied(this, arguments);
    return new AutoReseeding(self.#inner.copy(), self.#interval, self.#left);
  }

  protected mix(seed: Uint8Array): void {
    this.#inner.reseed(seed);
  }

  /** The inner generator refuses the request if it is unseeded. A user's own need not have `seeded`. */
  protected override prepare(): boolean {
    return true;
  }

  protected write(output: Uint8Array): void {
    let start = 0;
    do {
      if (this.#left === 0) {
        reseedFromSystem('autoReseed', this.#inner);
        this.#left = this.#interval;
      }
      const length = Math.min(this.#left, output.length - start);
      output.set(bytesFrom('autoReseed', this.#inner, length), start);
      this.#left -= length;
      start += length;
    } while (start < output.length);
  }
}

/**
 * A generator that draws on `generator`, and reseeds it from the system after every `interval` bytes,
 * also within a request; 0 means never. Throws `InvalidArgument` unless that is a safe integer ≥ 0.
 */
export function autoReseed(generator: ByteGenerator, interval: number): OwnGenerator {
  checkSurplus('autoReseed', arguments, 2);
  checkGenerator('autoReseed', generator);
  if (!Number.isSafeInteger(interval) || interval < 0) {
    throw invalid('autoReseed', 'a count of bytes that is a safe integer >= 0', interval);
  }
  const allowed = interval || Number.POSITIVE_INFINITY;
  const reseeding = new AutoReseeding(generator, allowed, allowed);
  if (interval > 0) reseedAfterSnapshot('autoReseed', reseeding);
  return reseeding;
}
