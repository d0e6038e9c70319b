import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { belowOne } from '../distributions/fractions.ts';
import { largestOf } from './lists.ts';
import type { Items, ReadonlyWeightedItems, Untyped, WeightedItems } from './types.ts';
import { arrayOf, checkedArguments, savedLists } from './weighted-lists.ts';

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
  /** Its items and weights, which `weightedTable(saved)` loads. The items themselves are not copied. */
  toJSON(): WeightedItems<T>;
}

/** Up to this length an array is quicker to make than a typed array, which in turn takes no room in the heap. */
const MOST_IN_ARRAY = 256;

function roomForNumbers(length: number): number[] | Float64Array {
  return length <= MOST_IN_ARRAY ? new Array<number>(length) : new Float64Array(length);
}

/**
 * The first index from `start` whose sum is above `fraction` of the total. One exists, since a
 * fraction below 1 never rounds up to the total, and its weight is not 0, since its sum went up.
 */
function indexOf(sums: ArrayLike<number>, fraction: number, start: number): number {
  const target = fraction * sums[sums.length - 1];
  let index = start;
  while (sums[index] <= target) index++;
  return index;
}

/**
 * The table whose `toJSON` gave `saved`. Throws `InvalidArgument` unless `weightedTable(items, weights)` takes its lists.
 *
 * @example
 * const text = JSON.stringify(weightedTable(['coin', 'gem'], [9, 1]));
 * weightedTable(JSON.parse(text)).draw(Random.State.make(42)); // → 'gem'
 */
export function weightedTable<T = Untyped, Saved = unknown>(
  // `Saved` keeps a wrapper that takes only mutable saves assignable to this function's type.
  saved: Saved & ReadonlyWeightedItems<T>,
): OwnWeightedTable<T>;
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
): OwnWeightedTable<T>;
/** The form that TypeScript picks when a wrapper such as `memoize(weightedTable)` loses the type of the items. */
export function weightedTable(
  items: Items<Untyped>,
  weights: Items<number>,
): OwnWeightedTable<Untyped>;
export function weightedTable<T>(_items: unknown, _weights?: unknown): OwnWeightedTable<T> {
  const given = checkedArguments<T>('weightedTable', arguments);
  const largest = largestOf('weightedTable', given.weights);
  const items = arrayOf(given.items);
  const weights = roomForNumbers(items.length);
  const sums = roomForNumbers(items.length);
  // Each weight is divided by the largest, as in `weighted`.
  for (let i = 0, sum = 0; i < items.length; i++) {
    weights[i] = given.weights[i];
    sum += weights[i] / largest;
    sums[i] = sum;
  }

  // Where to start the search for each slice of [0, 1): Chen and Asau's guide table. With a power
  // of two of slices, finding the slice does not round.
  let slices = 1;
  while (slices < sums.length) slices *= 2;
  const starts = slices <= MOST_IN_ARRAY ? new Array<number>(slices) : new Uint32Array(slices);
  starts[0] = 0;
  for (let i = 1; i < slices; i++) starts[i] = indexOf(sums, i / slices, starts[i - 1]);

  return {
    draw(random) {
      checkSurplus('weightedTable.draw', arguments, 1);
      const draws = drawsOf('weightedTable.draw', random);
      const fraction = belowOne(draws);
      return items[indexOf(sums, fraction, starts[Math.floor(fraction * slices)])];
    },
    toJSON: () => savedLists(items, weights),
  };
}
