import { drawsOf, type FractionDraws } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { belowOne } from '../distributions/fractions.ts';
import { exactIndex } from './exact-index.ts';
import { checkNotWeightMap, largestOf, listOf, weightsFor } from './lists.ts';
import { createShortCut, type ShortCut } from './running-sums.ts';
import type { Items, Untyped } from './types.ts';

let shortCut: ShortCut | undefined;

/** The index of one of `count` items. It checks `given` against `items` before it draws. */
function drawnIndex(
  random: Draws,
  draws: FractionDraws,
  items: ArrayLike<unknown>,
  count: number,
  given: Items<number>,
): number {
  // `draws` is `random` itself wherever its `float` can run code of the user's.
  if (draws !== random) {
    shortCut ??= createShortCut();
    const index = shortCut(draws, given, count);
    if (index !== undefined) return index;
  }
  const weights = weightsFor('weighted', items, given);
  return exactIndex(weights, largestOf('weighted', weights), belowOne(draws));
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
  if (count > 0) return (items as T[])[drawnIndex(random, draws, items as T[], count, weights)];
  checkNotWeightMap('weighted', items, weights);
  const list = listOf('weighted', 'items', items, 1);
  return list[drawnIndex(random, draws, list, list.length, weights)];
}
