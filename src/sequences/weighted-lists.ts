// The items and weights of a table or a tree, on their way in and out.
import { invalid } from '../api/errors.ts';
import { checkSurplus } from '../api/surplus.ts';
import { checkNotWeightMap, listOf, weightsFor } from './lists.ts';
import type { Items, WeightedItems } from './types.ts';

/** Items and weights that were checked. They may still be the caller's own lists. */
export type CheckedLists<T> = { items: ArrayLike<T>; weights: ArrayLike<number> };

/** Both lists by index. Throws `InvalidArgument` unless there is an item, and a finite weight ≥ 0 for each. */
export function checkedLists<T>(
  call: string,
  given: Items<T>,
  weights: Items<number>,
): CheckedLists<T> {
  const items = listOf(call, 'items', given, 1);
  return { items, weights: weightsFor(call, items, weights) };
}

/** A list may have a property `items` of its own, and is still a list. */
function isSaved(value: object): boolean {
  return 'items' in value && !('length' in value || Symbol.iterator in value);
}

/** `checkedLists`, for the `args` of `call`: two lists, or what `toJSON` gave. */
export function checkedArguments<T>(call: string, args: IArguments): CheckedLists<T> {
  const first = args[0];
  if (!Array.isArray(first) && isSaved(Object(first))) {
    checkSurplus(call, args, 1);
    return checkedLists(call, first.items, first.weights);
  }
  checkNotWeightMap(call, first, args[1]);
  if (args.length < 2) {
    throw invalid(call, 'items and weights, or the { items, weights } that toJSON gave', first);
  }
  checkSurplus(call, args, 2);
  return checkedLists(call, first, args[1]);
}

/** A copy. `Array.from` would grow its array as it went through a typed array, to several times the result's size. */
export function arrayOf<T>(list: ArrayLike<T>): T[] {
  const array = new Array<T>(list.length);
  for (let i = 0; i < list.length; i++) array[i] = list[i];
  return array;
}

/** What `toJSON` gives: new arrays, which the caller may change. */
export function savedLists<T>(items: T[], weights: ArrayLike<number>): WeightedItems<T> {
  return { items: arrayOf(items), weights: arrayOf(weights) };
}
