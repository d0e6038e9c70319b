// Waiting times. Both invert one `float`.

import { invalid } from '../api/errors.ts';
import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { log1p, logOfFraction } from '../exact-math/log.ts';
import { insideUnit } from './fractions.ts';

/**
 * An exponentially distributed number with mean 1 / `rate`, in [0, 36.74 / rate] and always finite.
 * Throws `InvalidArgument` unless `rate` is finite and at least 1e-306.
 */
export function exponential(random: Draws, rate = 1): number {
  checkSurplus('exponential', arguments, 2);
  const draws = drawsOf('exponential', random);
  if (!(Number.isFinite(rate) && rate >= 1e-306)) {
    throw invalid('exponential', 'a finite rate of at least 1e-306', rate);
  }
  return -logOfFraction(insideUnit(draws)) / rate;
}

/** The last chance and ln(1 − it), which a run of calls need not work out again. It changes no result. */
const recent: Float64Array = /* @__PURE__ */ new Float64Array(2);

/**
 * The count of trials up to and including the first success, each with the chance `p`: an integer in
 * [1, 1 + 36.74 / p], which for p below 4.1e-15 can pass 2^53 and is then rounded. Throws `InvalidArgument` unless `p` is in [1e-306, 1].
 */
export function geometric(random: Draws, p: number): number {
  checkSurplus('geometric', arguments, 2);
  const draws = drawsOf('geometric', random);
  if (!(typeof p === 'number' && p >= 1e-306 && p <= 1)) {
    throw invalid('geometric', 'a chance in [1e-306, 1]', p);
  }
  const logOfDraw = logOfFraction(insideUnit(draws));
  if (p !== recent[0]) {
    recent[0] = p;
    recent[1] = log1p(-p);
  }
  return Math.floor(logOfDraw / recent[1]) + 1;
}
