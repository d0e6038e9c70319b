// Both invert one `float`, so they keep nothing outside the state and never loop.

import { invalid } from '../api/errors.ts';
import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { exp } from '../exact-math/exp.ts';
import { normalQuantile } from '../exact-math/normal-quantile.ts';
import { insideUnit } from './fractions.ts';

function areParameters(mean: number, sd: number): boolean {
  const numbers = typeof mean === 'number' && typeof sd === 'number';
  return numbers && sd >= 0 && Number.isFinite(Math.abs(mean) + 8.21 * sd);
}

/**
 * A normally distributed number with the standard deviation `sd`. It is always finite, and within 8.21 `sd` of
 * `mean`. Throws `InvalidArgument` unless `sd` ≥ 0 and |mean| + 8.21 × sd is finite.
 *
 * @example
 * const r = Random.State.make(42);
 * Math.round(normal(r, 170, 10)); // → 187
 */
export function normal(random: Draws, mean = 0, sd = 1): number {
  if (arguments.length > 3) checkSurplus('normal', arguments, 3);
  const draws = drawsOf('normal', random);
  if (!areParameters(mean, sd)) {
    throw invalid('normal', 'a mean and an sd >= 0, with |mean| + 8.21 sd finite', mean, sd);
  }
  return mean + sd * normalQuantile(insideUnit(draws));
}

/**
 * e to the power of `normal(random, mu, sigma)`: never NaN, but 0 or `Infinity` past the range of a
 * double. Throws `InvalidArgument` unless `sigma` ≥ 0 and |mu| + 8.21 × sigma is finite.
 */
export function logNormal(random: Draws, mu = 0, sigma = 1): number {
  checkSurplus('logNormal', arguments, 3);
  const draws = drawsOf('logNormal', random);
  if (!areParameters(mu, sigma)) {
    throw invalid('logNormal', 'a mu and a sigma >= 0, with |mu| + 8.21 sigma finite', mu, sigma);
  }
  return exp(mu + sigma * normalQuantile(insideUnit(draws)));
}
