// Where a secret gets its randomness: from the built-in generator's reserve, or else from a generator.
import type { Bytes } from '../../platform/bytes.ts';
import { builtInFor, generatorOrDefault } from '../entropy/default.ts';
import { LONGEST_FROM_RESERVE } from '../entropy/reserve.ts';
import { drawsFor } from '../generators/draws.ts';
import type { ByteGenerator } from '../generators/generator.ts';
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
export function secretIntegers(call: string, generator: ByteGenerator | undefined): Below {
  const reserve = builtInFor(generator)?.reserve();
  let draws = reserve ? undefined : drawsFor(call, generatorOrDefault(call, generator));
  return (bound) => {
    if (reserve && bound <= 0x100000000) return reserve.upTo(bound - 1);
    draws ??= drawsFor(call, generatorOrDefault(call, generator));
    return draws.fullInt(bound);
  };
}
