import { drawsOf, type FractionDraws } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { belowOne } from '../distributions/fractions.ts';
import { largestOf, listOf, weightsFor } from './lists.ts';
import { addUp, clearIndex } from './running-sums.ts';
import type { Items, Untyped } from './types.ts';

/** The specified rule: the first index whose running sum of shares is above `fraction` of their total. */
function exactIndex(weights: ArrayLike<number>, largest: number, fraction: number): number {
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i] / largest;
  const target = fraction * total;
  let index = 0;
  for (let sum = weights[0] / largest; sum <= target; sum += weights[index] / largest) index++;
  return index;
}

/** The index of one of `count` items. It checks `given` against `items` before it draws. */
function drawnIndex(
  draws: FractionDraws,
  items: ArrayLike<unknown>,
  count: number,
  given: Items<number>,
): number {
  if (!addUp(given, count)) {
    const weights = weightsFor('weighted', items, given);
    return exactIndex(weights, largestOf('weighted', weights), belowOne(draws));
  }
  const fraction = belowOne(draws);
  const index = clearIndex(given, count, fraction);
  return index >= 0 ? index : exactIndex(given, largestOf('weighted', given), fraction);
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
  // Arrays are read apart from other lists, for the reason that `shuffleTypedArray` gives.
  const count = Array.isArray(items) ? items.length : 0;
  if (count > 0) return (items as T[])[drawnIndex(draws, items as T[], count, weights)];
  const list = listOf('weighted', 'items', items, 1);
  return list[drawnIndex(draws, list, list.length, weights)];
}
