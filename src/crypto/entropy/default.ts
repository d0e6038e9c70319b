import { checkSurplus } from '../../api/surplus.ts';
import { checkOptions } from '../checks.ts';
import type { Fortuna } from '../generators/fortuna.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { checkGenerator } from '../generators/supplied.ts';
import { BuiltIn } from './built-in.ts';

let builtIn: BuiltIn | undefined;
let replacement: ByteGenerator | undefined;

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
  return (replacement ?? theBuiltIn().generator) as G;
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
  return generator;
}

/** The options of a call that has none but its generator. */
export type GeneratorOption = { generator?: ByteGenerator };

/** The generator that `options` choose. Throws `InvalidArgument` for a bad one or any other option. */
export function chosenGenerator(call: string, options: GeneratorOption): ByteGenerator {
  checkOptions(call, options, ['generator']);
  return generatorOrDefault(call, options.generator);
}
