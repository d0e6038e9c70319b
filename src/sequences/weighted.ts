import { drawsOf, type FractionDraws } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { belowOne } from '../distributions/fractions.ts';
import { largestOf, listOf, weightsFor } from './lists.ts';
import type { Items, Untyped } from './types.ts';

/** The first index whose running sum is above a drawn fraction of the total. */
function scan(random: FractionDraws, weights: ArrayLike<number>): number {
  const largest = largestOf('weighted', weights);
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i] / largest;
  const target = belowOne(random) * total;
  let index = 0;
  for (let sum = weights[0] / largest; sum <= target; sum += weights[index] / largest) index++;
  return index;
}

/**
 * One of `items`, with a chance in proportion to its weight, in O(n) time. Throws `InvalidArgument` unless there
 * is one finite weight ≥ 0 for each item, and at least one is above 0.
 *
 * @example
 * const r = Random.State.make(42);
 * weighted(r, ['common', 'rare'], [9, 1]); // → 'rare'
 */
export function weighted<T = Untyped>(random: Draws, items: Items<T>, weights: Items<number>): T {
  checkSurplus('weighted', arguments, 3, 'weightedSample(r, items, weights, k)');
  const draws = drawsOf('weighted', random);
  const list = listOf('weighted', 'items', items, 1);
  return list[scan(draws, weightsFor('weighted', list, weights))];
}
