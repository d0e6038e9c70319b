import { invalid } from '../api/errors.ts';
import { drawsOf, type FractionDraws } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { exp } from '../exact-math/exp.ts';
import { log1p } from '../exact-math/log.ts';
import { logPoisson } from '../exact-math/log-poisson.ts';
import {
  byInversion,
  byRejection,
  type Hat,
  LARGEST_COUNT,
  LEAST_MEAN_FOR_REJECTION,
} from './counts.ts';

/** BTRS, of Hörmann, "The generation of binomial random variates" (1993), over the mode's chance. */
export function binomialHat(n: number, p: number): Hat {
  const sd = Math.sqrt(n * p * (1 - p));
  const b = 1.15 + 2.53 * sd;
  return {
    a: 0.0248 * b - 0.0873 + 0.01 * p,
    b,
    centre: n * p + 0.5,
    height: (2.83 + 5.1 / b) * sd,
    squeeze: 0.92 - 4.2 / b,
    last: n,
  };
}

/** The logarithm of the chance of `k` over that of the mode. But for a factor, each is two Poisson chances. */
export function logOverMode(n: number, p: number, k: number): number {
  const mode = Math.floor((n + 1) * p);
  const mean = n * p;
  const ofK = logPoisson(k, mean) + logPoisson(n - k, n - mean);
  return ofK - (logPoisson(mode, mean) + logPoisson(n - mode, n - mean));
}

/** `binomial` under the name `call`, unchecked, for `p` ≤ ½. */
export function successes(call: string, random: FractionDraws, n: number, p: number): number {
  if (n * p >= LEAST_MEAN_FOR_REJECTION) {
    return byRejection(call, random, binomialHat(n, p), (k) => logOverMode(n, p, k));
  }
  const odds = p / (1 - p);
  return byInversion(random, exp(n * log1p(-p)), odds * n, odds);
}

/**
 * The successes in `n` trials, each with the chance `p`: an integer in [0, n], exact and in O(1) expected time.
 * Throws `InvalidArgument` unless `n` is an integer in [0, 1e15] and `p` is in [0, 1], and an `Error` rather than
 * loop for ever on a stuck state.
 */
export function binomial(random: Draws, n: number, p: number): number {
  checkSurplus('binomial', arguments, 3);
  const draws = drawsOf('binomial', random);
  const isChance = typeof p === 'number' && p >= 0 && p <= 1;
  if (!(Number.isInteger(n) && n >= 0 && n <= LARGEST_COUNT && isChance)) {
    throw invalid('binomial', 'an integer n in [0, 1e15] and a chance in [0, 1]', n, p);
  }
  // Adding 0 turns −0 into 0.
  return p > 0.5
    ? n + 0 - successes('binomial', draws, n, 1 - p)
    : successes('binomial', draws, n, p);
}
