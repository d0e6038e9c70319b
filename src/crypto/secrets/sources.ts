// Where a secret gets its randomness: from the built-in generator's reserve, or else from a generator.

import { CheckedDraws } from '../../api/draws.ts';
import type { Bytes } from '../../platform/bytes.ts';
import { NarrowRules } from '../../rules/narrow.ts';
import { builtInFor, generatorOrDefault } from '../entropy/default.ts';
import { LONGEST_FROM_RESERVE } from '../entropy/reserve.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { GeneratorSource } from '../generators/source.ts';
import { bytesFrom } from '../generators/supplied.ts';

/** Gives an integer in [0, bound), for a safe integer `bound` ≥ 1. */
export type Below = (bound: number) => number;

/** `length` bytes for `call`, whose option `generator` is given. */
export function secretBytes(
  call: string,
  generator: ByteGenerator | undefined,
  length: number,
): Bytes {
  const reserve = length <= LONGEST_FROM_RESERVE && builtInFor(generator)?.reserve();
  return reserve
    ? reserve.take(length)
    : bytesFrom(call, generatorOrDefault(call, generator), length);
}

/** The integers for one string or password. */
export interface Integers {
  below: Below;
  /** Whether they come from a user's generator, which must give the same results for ever. */
  mustRepeat: boolean;
  /** Whether the generator has given the same request twice in a row. */
  repeats(): boolean;
}

function fromGenerator(call: string, generator: ByteGenerator | undefined): Integers {
  const source = new GeneratorSource(generatorOrDefault(call, generator));
  const draws = new CheckedDraws(new NarrowRules(source));
  return {
    below(bound) {
      source.begin(call);
      return draws.fullInt(bound);
    },
    mustRepeat: true,
    repeats: () => source.repeats,
  };
}

const never = (): boolean => false;

/** The integers for `call`, whose option `generator` is given. */
export function secretIntegers(call: string, generator: ByteGenerator | undefined): Integers {
  const reserve = builtInFor(generator)?.reserve();
  if (!reserve) return fromGenerator(call, generator);
  return {
    below: (bound) =>
      bound <= 0x100000000 ? reserve.upTo(bound - 1) : fromGenerator(call, generator).below(bound),
    mustRepeat: false,
    repeats: never,
  };
}
