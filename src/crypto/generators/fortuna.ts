// Fortuna: Ferguson, Schneier and Kohno, Cryptography Engineering, chapter 9.

import { invalid, invalidSecret } from '../../api/errors.ts';
import { checkOptions } from '../../api/options.ts';
import { calledOn, original } from '../../api/receiver.ts';
import { checkSurplus } from '../../api/surplus.ts';
import { FortunaCore } from '../../fortuna/core.ts';
import { checkedBytes } from '../checks.ts';
import { decode, type InputEncoding } from '../encodings.ts';
import { exportEntropy, parseEntropy } from '../entropy/exported.ts';
import { secretAes } from './aes.ts';
import { CheckedGenerator, inRequests, toBeCopied } from './checked.ts';
import { discard } from './discard.ts';
import { Pools } from './pools.ts';

/** `now`, checked: a clock that gave NaN would let every event force a reseed. */
function checkedClock(now: () => number): () => number {
  return () => {
    const time = now();
    if (!Number.isFinite(time)) throw invalid('Fortuna', 'now() to give milliseconds', time);
    return time;
  };
}

/** Fortuna on AES-256 with 32 entropy pools. It gives mirage-crypto-rng's bytes, unless an event has over 255. */
export class Fortuna extends CheckedGenerator {
  readonly #core: FortunaCore = new FortunaCore();
  #pools: Pools | undefined;
  #now: (() => number) | undefined;

  /**
   * Without `seed` it is unseeded. With `now`, a clock in milliseconds, the pools reseed it at most
   * once a second, and not until the clock has passed 1,000. Throws `InvalidArgument` for a bad or
   * unknown option.
   */
  constructor(options: { seed?: Uint8Array | undefined; now?: (() => number) | undefined } = {}) {
    super('Fortuna');
    checkSurplus('Fortuna', arguments, 1);
    checkOptions('Fortuna', options, ['seed', 'now']);
    const { seed, now } = options;
    if (now !== undefined && typeof now !== 'function') {
      throw invalidSecret('Fortuna', 'a function for now', now);
    }
    this.#now = now && checkedClock(now);
    if (seed !== undefined) this.reseed(checkedBytes('Fortuna', 'a seed', seed));
  }

  /**
   * Whether a request would succeed: it has a seed, or its pools are ready to give it one. Asking changes
   * nothing in the generator. It reads the clock `now` only while the first seed waits in the pools.
   *
   * Call `reseed` without asking this first. `if (!fortuna.seeded) fortuna.reseed(seed)` skips the seed once the
   * pools are ready, however easy their bytes are to guess.
   */
  get seeded(): boolean {
    const self = original(this, 'seeded');
    // The pools are left for the request to drain, so that events which come before it still count.
    return self.#core.seeded || (self.#pools?.canSeed(self.#now) ?? false);
  }

  get blockSize(): number {
    return 16;
  }

  /**
   * Adds an event to the next pool of `source`, which defaults to 0. Throws `InvalidArgument` unless
   * `data` is a `Uint8Array` and `source` an integer in [0, 255].
   */
  addEntropy(data: Uint8Array, source?: number): void;
  /** The same for the bytes that `text` stands for. It also throws if that is blank or not in `encoding`. */
  addEntropy(text: string, encoding: InputEncoding, source?: number): void;
  addEntropy(data: Uint8Array | string, second?: InputEncoding | number, third?: number): void {
    const call = 'Fortuna.addEntropy';
    const isText = typeof data === 'string';
    checkSurplus('addEntropy', arguments, isText ? 3 : 2);
    const self = original(this, 'addEntropy');
    const event = isText ? decode(call, data, second) : checkedBytes(call, 'data', data);
    const given = isText ? third : (second as number | undefined);
    const source = given === undefined ? 0 : given;
    if (!Number.isInteger(source) || source < 0 || source > 255) {
      throw invalid(call, 'a source that is an integer in [0, 255]', source);
    }
    self.#pools ??= new Pools();
    self.#pools.add(event, source);
  }

  /**
   * 56 characters of base64 that can seed a generator later, and tell nothing of this one's past or
   * future output. It makes one request, and throws `UnseededGenerator` if there is no seed.
   */
  exportEntropy(): string {
    return exportEntropy('Fortuna.exportEntropy', calledOn(this, 'exportEntropy', arguments));
  }

  /** Reseeds with what `exportEntropy` gave. Throws `InvalidArgument` for any other text. */
  importEntropy(text: string): void {
    calledOn(this, 'importEntropy', arguments).reseed(parseEntropy('Fortuna.importEntropy', text));
  }

  copy(): Fortuna {
    const self = toBeCopied(this, arguments);
    const copy = new Fortuna();
    copy.#core.bytes.set(self.#core.bytes);
    copy.#pools = self.#pools?.copy();
    copy.#now = self.#now;
    return copy;
  }

  protected mix(seed: Uint8Array): void {
    this.#core.reseed(seed);
  }

  protected override prepare(): boolean {
    const seed = this.#pools?.drain(this.#now, this.#core.seeded);
    if (seed) this.mix(seed);
    seed?.fill(0);
    return this.#core.seeded;
  }

  protected write(output: Uint8Array): void {
    inRequests(output, (part) => {
      const blocks = Math.ceil(part.length / 16);
      const stream = this.#core.read(0, (key, counter) =>
        secretAes(key, counter, 16 * blocks + 32),
      );
      part.set(stream.subarray(0, part.length));
      this.#core.finishRequest(blocks, stream.subarray(-32));
      discard(stream);
    });
  }
}
