import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { belowOne } from '../distributions/fractions.ts';
import { listOf, sharesOf, weightsFor } from './lists.ts';
import type { Items, Untyped, WeightedItems } from './types.ts';

/** Items and weights that are ready for many draws. */
export interface WeightedTable<T> {
  /**
   * The item that `weighted` would give, in O(1) expected time. Throws `InvalidArgument` unless
   * `random` is a module or a state.
   */
  draw(random: Draws): T;
}

/** The table that `weightedTable` gives, which can also be saved. */
export interface OwnWeightedTable<T> extends WeightedTable<T> {
  /** Its items and weights. A new table of those gives the same draws. */
  toJSON(): WeightedItems<T>;
}

function runningSums(call: string, weights: ArrayLike<number>): number[] {
  const sums = sharesOf(call, weights);
  for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
  return sums;
}

/**
 * The first index from `start` whose sum is above `fraction` of the total. One exists, since a
 * fraction below 1 never rounds up to the total, and its weight is not 0, since its sum went up.
 */
function indexOf(sums: number[], fraction: number, start: number): number {
  const target = fraction * sums[sums.length - 1];
  let index = start;
  while (sums[index] <= target) index++;
  return index;
}

/**
 * A table that draws by weight in O(1) expected time, with the same results as `weighted`. It copies both lists,
 * and holds no random state. Throws `InvalidArgument` unless there is one finite weight ≥ 0 for each item, and at
 * least one is above 0.
 *
 * @example
 * const r = Random.State.make(42);
 * const loot = weightedTable(['coin', 'gem'], [9, 1]);
 * loot.draw(r); // → 'gem'
 */
export function weightedTable<T = Untyped>(
  items: Items<T>,
  weights: Items<number>,
): OwnWeightedTable<T> {
  checkSurplus('weightedTable', arguments, 2);
  const kept = Array.from(listOf('weightedTable', 'items', items, 1));
  const keptWeights = Array.from(weightsFor('weightedTable', kept, weights));
  const sums = runningSums('weightedTable', keptWeights);

  // Where to start the search for each slice of [0, 1): Chen and Asau's guide table. With a power
  // of two of slices, finding the slice does not round.
  let slices = 1;
  while (slices < sums.length) slices *= 2;
  const starts = new Uint32Array(slices);
  for (let i = 1; i < slices; i++) starts[i] = indexOf(sums, i / slices, starts[i - 1]);

  return {
    draw(random) {
      checkSurplus('weightedTable.draw', arguments, 1);
      const draws = drawsOf('weightedTable.draw', random);
      const fraction = belowOne(draws);
      return kept[indexOf(sums, fraction, starts[Math.floor(fraction * slices)])];
    },
    toJSON: () => ({ items: [...kept], weights: [...keptWeights] }),
  };
}
