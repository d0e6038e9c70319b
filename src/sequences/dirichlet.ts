import { invalid } from '../api/errors.ts';
import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { boostedGamma, isShape, logOfUnboost, SHAPES } from '../distributions/gamma-parts.ts';
import { exp } from '../exact-math/exp.ts';
import { listOf } from './lists.ts';
import type { Items } from './types.ts';

/**
 * A new array of numbers in [0, 1] that sum to 1, but for rounding, and whose means are in proportion to `shapes`.
 * A shape of 0 gives 0, and draws nothing. Throws `InvalidArgument` unless each shape is 0 or in [1e-100, 1e100],
 * and at least one is not 0. Throws an `Error` rather than loop for ever on a stuck state.
 */
export function dirichlet(random: Draws, shapes: Items<number>): number[] {
  const call = 'dirichlet';
  checkSurplus(call, arguments, 2, 'dirichlet(r, [a, b])');
  const draws = drawsOf(call, random);
  const list = Array.from(listOf(call, 'shapes', shapes, 1));
  const bad = list.findIndex((shape) => shape !== 0 && !isShape(shape));
  if (bad >= 0) throw invalid(call, `a shape of 0 or ${SHAPES} at index ${bad}`, list[bad]);
  if (!list.some(isShape)) throw invalid(call, 'at least one shape above zero', 0);

  // Gamma variables over their sum. Those of tiny shapes all underflow, so the largest factor is taken out.
  const boosted = list.map((shape) => (shape > 0 ? boostedGamma(call, draws, shape) : 0));
  const logs = list.map((shape) =>
    shape > 0 ? logOfUnboost(draws, shape) : Number.NEGATIVE_INFINITY,
  );
  const largest = logs.reduce((a, b) => Math.max(a, b));
  const parts = boosted.map((x, i) => x * exp(logs[i] - largest));
  const total = parts.reduce((a, b) => a + b);
  return parts.map((part) => part / total);
}
