import { invalid } from '../api/errors.ts';
import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { exp } from '../exact-math/exp.ts';
import { logPoisson } from '../exact-math/log-poisson.ts';
import {
  byInversion,
  byRejection,
  type Hat,
  LARGEST_COUNT,
  LEAST_MEAN_FOR_REJECTION,
} from './counts.ts';

/** PTRS, of Hörmann, "The transformed rejection method for generating Poisson random variables" (1993). */
export function poissonHat(mean: number): Hat {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  return {
    a: 0.02483 * b - 0.059,
    b,
    centre: mean + 0.43,
    // The paper's curve and squeeze are each off by up to 0.6% for some means, so both get a margin.
    height: 1.01 * (1.1239 + 1.1328 / (b - 3.4)),
    squeeze: 0.98 * (0.9277 - 3.6224 / (b - 2)),
    last: Number.MAX_SAFE_INTEGER,
  };
}

/**
 * A Poisson-distributed integer ≥ 0, exact and in O(1) expected time. Throws `InvalidArgument` unless `mean` is in
 * [0, 1e15], and an `Error` rather than loop for ever on a stuck state.
 */
export function poisson(random: Draws, mean: number): number {
  checkSurplus('poisson', arguments, 2);
  const draws = drawsOf('poisson', random);
  if (!(typeof mean === 'number' && mean >= 0 && mean <= LARGEST_COUNT)) {
    throw invalid('poisson', 'a mean in [0, 1e15]', mean);
  }
  return mean < LEAST_MEAN_FOR_REJECTION
    ? byInversion(draws, exp(-mean), mean, 0)
    : byRejection('poisson', draws, poissonHat(mean), (k) => logPoisson(k, mean));
}
