// Both distributions invert one `float`, so they keep nothing outside the state and never loop.

import { invalid } from '../api/errors.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { checkDraws } from './checks.ts';
import { log, normalQuantile } from './exact-math.ts';
import { insideUnit } from './fractions.ts';

/**
 * A normally distributed number, always finite and within 8.21 `sd` of `mean`. Throws
 * `InvalidArgument` unless `sd` ≥ 0 and |mean| + 8.21 × sd is finite.
 */
export function normal(random: Draws, mean = 0, sd = 1): number {
  checkSurplus('normal', arguments, 3);
  checkDraws('normal', random);
  const numbers = typeof mean === 'number' && typeof sd === 'number';
  if (!(numbers && sd >= 0 && Number.isFinite(Math.abs(mean) + 8.21 * sd))) {
    throw invalid('normal', 'a mean and an sd >= 0, with |mean| + 8.21 sd finite', mean, sd);
  }
  return mean + sd * normalQuantile(insideUnit(random));
}

/**
 * An exponentially distributed number with mean 1 / `rate`, in [0, 36.74 / rate] and always finite.
 * Throws `InvalidArgument` unless `rate` is finite and at least 1e-306.
 */
export function exponential(random: Draws, rate = 1): number {
  checkSurplus('exponential', arguments, 2);
  checkDraws('exponential', random);
  if (!(Number.isFinite(rate) && rate >= 1e-306)) {
    throw invalid('exponential', 'a finite rate of at least 1e-306', rate);
  }
  return -log(insideUnit(random)) / rate;
}
