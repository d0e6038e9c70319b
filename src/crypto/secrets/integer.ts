import { invalid } from '../../api/errors.ts';
import type { Integer } from '../../api/integers.ts';
import { toHex } from '../../api/saved-forms.ts';
import { checkSurplus } from '../../api/surplus.ts';
import { chosenGenerator, type GeneratorOption } from '../entropy/default.ts';
import { bytesFrom } from '../generators/supplied.ts';

/** An integer in [min, max]. Throws `InvalidArgument` unless both are safe integers and min ≤ max. */
export function randomInt(min: number, max: number, options?: GeneratorOption): number;
/** An integer in [min, max], of any size. Throws `InvalidArgument` unless min ≤ max. */
export function randomInt(min: bigint, max: bigint, options?: GeneratorOption): bigint;
export function randomInt(min: Integer, max: Integer, options: GeneratorOption = {}): Integer {
  checkSurplus('randomInt', arguments, 3);
  const call = 'randomInt';
  const numbers = Number.isSafeInteger(min) && Number.isSafeInteger(max);
  if (!((numbers || (typeof min === 'bigint' && typeof max === 'bigint')) && min <= max)) {
    throw invalid(call, 'min <= max, both safe integers or both bigints', min, max);
  }
  const generator = chosenGenerator(call, options);

  // Drawing just enough bits and rejecting what is too large is unbiased, and passes over half the time.
  const largest = BigInt(max) - BigInt(min);
  const bits = largest.toString(2).length;
  for (;;) {
    const bytes = bytesFrom(call, generator, Math.ceil(bits / 8));
    const offset = BigInt.asUintN(bits, BigInt(`0x${toHex(bytes)}`));
    if (offset <= largest) return numbers ? Number(BigInt(min) + offset) : BigInt(min) + offset;
  }
}
