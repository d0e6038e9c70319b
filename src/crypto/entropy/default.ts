import { checkFlags, checkOptions } from '../../api/options.ts';
import { checkSurplus } from '../../api/surplus.ts';
import type { Fortuna } from '../generators/fortuna.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { POOLS } from '../generators/pools.ts';
import { checkGenerator } from '../generators/supplied.ts';
import { BuiltIn } from './built-in.ts';
import { Feeder } from './feeder.ts';
import { reseedFromSystem } from './system.ts';

let builtIn: BuiltIn | undefined;
let replacement: ByteGenerator | undefined;
let replacementFeeder: Feeder | undefined;

function theBuiltIn(): BuiltIn {
  builtIn ??= new BuiltIn();
  return builtIn;
}

/**
 * The generator behind the secrets: a `Fortuna` that is seeded by the system at the first call and
 * keeps feeding its pools, or else the `G` that `setDefaultGenerator` set. Throws an `Error` if it
 * needs system entropy and there is none.
 */
export function defaultGenerator<G extends ByteGenerator = Fortuna>(): G {
  checkSurplus('defaultGenerator', arguments, 0, 'setDefaultGenerator(generator)');
  feedIfDefault(replacement);
  return (replacement ?? theBuiltIn().generator) as G;
}

/** Feeds `generator` if it is the default that was set with `feed`, and a feed is due. */
export function feedIfDefault(generator: ByteGenerator | undefined): void {
  if (generator === replacement) replacementFeeder?.feed();
}

/** A generator with pools gets events, as the built-in one does. Any other is reseeded with each. */
function feederOf(generator: ByteGenerator & Partial<Pick<Fortuna, 'addEntropy'>>): Feeder {
  // A weak source must never be all that a generator has.
  reseedFromSystem('setDefaultGenerator', generator);
  return generator.addEntropy
    ? new Feeder((event, id) => generator.addEntropy?.(event, id), POOLS)
    : new Feeder((event) => generator.reseed(event), 1);
}

/**
 * Replaces the default generator; `undefined` brings back the built-in one. With `feed`, it is reseeded
 * from the system now, and then fed from the system and the entropy sources as the built-in one is.
 * Throws `InvalidArgument` for a bad generator or option, and with `feed` an `Error` if there is no
 * system entropy.
 */
export function setDefaultGenerator(
  generator: ByteGenerator | undefined,
  options?: { feed?: boolean | undefined },
): void {
  const call = 'setDefaultGenerator';
  // Anything else in second place is surplus, such as the index that a callback gets.
  const given = typeof options === 'object' && options !== null ? options : undefined;
  checkSurplus(call, arguments, given === options ? 2 : 1, `${call}(generator, { feed: true })`);
  if (generator !== undefined) checkGenerator(call, generator);
  if (given) checkOptions(call, given, ['feed']);
  checkFlags(call, { feed: given?.feed });
  replacementFeeder = generator && given?.feed ? feederOf(generator) : undefined;
  replacement = generator;
}

/**
 * The built-in generator, if that is what the option `generator` comes to. Only it may be asked ahead
 * for bytes: any other has a stream to keep.
 */
export function builtInFor(generator: ByteGenerator | undefined): BuiltIn | undefined {
  return generator === undefined && !replacement ? theBuiltIn() : undefined;
}

/** `generator`, checked, or the default generator if it is `undefined`. */
export function generatorOrDefault(
  call: string,
  generator: ByteGenerator | undefined,
): ByteGenerator {
  if (generator === undefined) return defaultGenerator();
  checkGenerator(call, generator);
  feedIfDefault(generator);
  return generator;
}

/** The options of a call that has none but its generator. */
export type GeneratorOption = { generator?: ByteGenerator | undefined };

/** The generator that `options` choose. Throws `InvalidArgument` for a bad one or any other option. */
export function chosenGenerator(call: string, options: GeneratorOption): ByteGenerator {
  checkOptions(call, options, ['generator']);
  return generatorOrDefault(call, options.generator);
}
