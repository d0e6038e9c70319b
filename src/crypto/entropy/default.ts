import { invalidSecret } from '../../api/errors.ts';
import { checkSurplus } from '../../api/surplus.ts';
import { isBytes } from '../../platform/bytes.ts';
import { checkOptions } from '../checks.ts';
import { Fortuna } from '../generators/fortuna.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { checkGenerator } from '../generators/supplied.ts';
import { freshBytes } from './system.ts';

/** Gives some bytes that an attacker may not know, or nothing if it has none just now. */
type EntropySource = () => Uint8Array | undefined | Promise<Uint8Array | undefined>;

/** Just over the second that Fortuna waits between reseeds, so that each feed brings one. */
const FEED_INTERVAL_MS = 1001;
/** Just over the 64 bytes that pool 0 needs, for the same reason. */
const EVENT_BYTES = 65;
const SYSTEM_SOURCE = 0;

const sources: Set<{ read: EntropySource; id: number }> = /* @__PURE__ */ new Set();
let registrations = 0;
let builtIn: Fortuna | undefined;
let replacement: ByteGenerator | undefined;

/**
 * A Fortuna that feeds its pools when it is used, at most once a second. With no timer, it cannot
 * keep a process alive, and after a pause its very first bytes already hold fresh entropy.
 */
class SelfFeedingFortuna extends Fortuna {
  /** The pools' clock counts feeds, so a system clock that steps back cannot stall them. */
  readonly #clock: { time: number };
  #lastFeed = Number.NEGATIVE_INFINITY;

  constructor(seed: Uint8Array) {
    const clock = { time: 0 };
    super({ seed, now: () => clock.time });
    this.#clock = clock;
  }

  protected override prepare(): boolean {
    const now = Date.now();
    if (Math.abs(now - this.#lastFeed) >= FEED_INTERVAL_MS) {
      // Set first, since a source may itself ask this generator for bytes.
      this.#lastFeed = now;
      for (const { read, id } of [...sources]) this.#poll(read, id);
      for (let pool = 0; pool < 32; pool++) {
        this.#poll(() => freshBytes('defaultGenerator', EVENT_BYTES), SYSTEM_SOURCE);
      }
      this.#clock.time += FEED_INTERVAL_MS;
    }
    return super.prepare();
  }

  #poll(read: EntropySource, id: number): void {
    const add = (event: unknown): void => {
      if (isBytes(event)) this.addEntropy(event, id);
    };
    // The generator is already seeded, so a source that fails only misses its turn.
    try {
      const event = read();
      if (isBytes(event)) add(event);
      else Promise.resolve(event).then(add, () => {});
    } catch {}
  }
}

/**
 * The generator behind the secrets: a `Fortuna` that is seeded by the system at the first call and
 * keeps feeding its pools, or else the `G` that `setDefaultGenerator` set. Throws an `Error` if it
 * needs system entropy and there is none.
 */
export function defaultGenerator<G extends ByteGenerator = Fortuna>(): G {
  checkSurplus('defaultGenerator', arguments, 0, 'setDefaultGenerator(generator)');
  if (replacement) return replacement as G;
  builtIn ??= new SelfFeedingFortuna(freshBytes('defaultGenerator'));
  return builtIn as ByteGenerator as G;
}

/**
 * Replaces the default generator, for tests; `undefined` brings back the built-in one. Throws
 * `InvalidArgument` for anything else that is not a generator.
 */
export function setDefaultGenerator(generator: ByteGenerator | undefined): void {
  checkSurplus('setDefaultGenerator', arguments, 1);
  if (generator !== undefined) checkGenerator('setDefaultGenerator', generator);
  replacement = generator;
}

/**
 * Has the built-in default generator call `source` at each feed, and gives a function that stops
 * that. Errors of `source` are ignored. Throws `InvalidArgument` unless it is a function.
 */
export function addEntropySource(source: EntropySource): () => void {
  checkSurplus('addEntropySource', arguments, 1);
  if (typeof source !== 'function') throw invalidSecret('addEntropySource', 'a function', source);
  const entry = { read: source, id: 1 + (registrations++ % 255) };
  sources.add(entry);
  return () => {
    sources.delete(entry);
  };
}

/** `generator`, checked, or the default generator if it is `undefined`. */
export function generatorOrDefault(
  call: string,
  generator: ByteGenerator | undefined,
): ByteGenerator {
  if (generator === undefined) return defaultGenerator();
  checkGenerator(call, generator);
  return generator;
}

/** The options of a call that has none but its generator. */
export type GeneratorOption = { generator?: ByteGenerator };

/** The generator that `options` choose. Throws `InvalidArgument` for a bad one or any other option. */
export function chosenGenerator(call: string, options: GeneratorOption): ByteGenerator {
  checkOptions(call, options, ['generator']);
  return generatorOrDefault(call, options.generator);
}
