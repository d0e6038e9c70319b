import { invalid } from '../api/errors.ts';
import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { belowOne } from './fractions.ts';

/**
 * A uniform number in [min, max), or `min` if the ends are equal. Throws `InvalidArgument` unless both
 * are finite and min ≤ max.
 */
export function floatInRange(random: Draws, min: number, max: number): number {
  checkSurplus('floatInRange', arguments, 3);
  const draws = drawsOf('floatInRange', random);
  if (!(Number.isFinite(min) && Number.isFinite(max) && min <= max)) {
    throw invalid('floatInRange', 'min <= max, both finite numbers', min, max);
  }
  const fraction = belowOne(draws);
  const width = max - min;
  const value = Number.isFinite(width)
    ? min + fraction * width
    : 2 * (min / 2 + fraction * (max / 2 - min / 2));
  // Rounding gives each end half a step's share. Moving that of `max` to `min` evens them out.
  return value < max ? value : min;
}

/**
 * `true` with the chance `p`: never for 0, and always for 1. Throws `InvalidArgument` unless `p` is a number in
 * [0, 1].
 *
 * @example
 * const r = Random.State.make(42);
 * chance(r, 0.25); // → false
 */
export function chance(random: Draws, p: number): boolean {
  checkSurplus('chance', arguments, 2);
  const draws = drawsOf('chance', random);
  if (!(typeof p === 'number' && p >= 0 && p <= 1))
    throw invalid('chance', 'a number in [0, 1]', p);
  return belowOne(draws) < p;
}
