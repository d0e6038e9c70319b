import { hex } from '@scure/base';
import { invalid } from '../../api/errors.ts';
import type { Integer } from '../../api/integers.ts';
import { checkOptions } from '../checks.ts';
import { generatorOrDefault } from '../entropy/default.ts';
import { type ByteGenerator, bytesFrom } from '../generators/generator.ts';

type Options = { generator?: ByteGenerator };

/** An integer in [min, max]. Throws `InvalidArgument` unless both are safe integers and min ≤ max. */
export function randomInt(min: number, max: number, options?: Options): number;
/** An integer in [min, max], of any size. Throws `InvalidArgument` unless min ≤ max. */
export function randomInt(min: bigint, max: bigint, options?: Options): bigint;
export function randomInt(min: Integer, max: Integer, options: Options = {}): Integer {
  const call = 'randomInt';
  const numbers = Number.isSafeInteger(min) && Number.isSafeInteger(max);
  if (!((numbers || (typeof min === 'bigint' && typeof max === 'bigint')) && min <= max)) {
    throw invalid(call, 'min <= max, both safe integers or both bigints', min, max);
  }
  checkOptions(call, options, ['generator']);
  const generator = generatorOrDefault(call, options.generator);

  // Drawing just enough bits and rejecting what is too large is unbiased, and passes over half the time.
  const largest = BigInt(max) - BigInt(min);
  const bits = largest.toString(2).length;
  for (;;) {
    const bytes = bytesFrom(call, generator, Math.ceil(bits / 8));
    const offset = BigInt.asUintN(bits, BigInt(`0x${hex.encode(bytes)}`));
    if (offset <= largest) return numbers ? Number(BigInt(min) + offset) : BigInt(min) + offset;
  }
}
