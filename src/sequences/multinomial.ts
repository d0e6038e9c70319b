import { invalid } from '../api/errors.ts';
import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { LARGEST_COUNT } from '../distributions/counts.ts';
import { multinomialCounts } from '../distributions/multinomial-counts.ts';
import { listOf, sharesOf, weightsFor } from './lists.ts';
import type { Items } from './types.ts';

/**
 * How `n` trials fall among outcomes with these `weights`: a new array of counts that sum to `n`, in a time that
 * does not grow with it. Throws `InvalidArgument` unless `n` is an integer in [0, 1e15], each weight is finite and
 * ≥ 0, and one is above 0. Throws an `Error` rather than loop for ever on a stuck state.
 */
export function multinomial(random: Draws, n: number, weights: Items<number>): number[] {
  const call = 'multinomial';
  checkSurplus(call, arguments, 3);
  const draws = drawsOf(call, random);
  if (!(Number.isInteger(n) && n >= 0 && n <= LARGEST_COUNT))
    throw invalid(call, 'an integer n in [0, 1e15]', n);
  const list = listOf(call, 'weights', weights, 1);
  return multinomialCounts(call, draws, n, sharesOf(call, weightsFor(call, list, list)));
}
