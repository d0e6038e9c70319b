// The items and weights of a table or a tree, on their way in and out.
import { invalid } from '../api/errors.ts';
import { checkSurplus } from '../api/surplus.ts';
import { listOf, weightsFor } from './lists.ts';
import type { Items, WeightedItems } from './types.ts';

/** Items and weights that the caller can no longer change. The weights take no room in the heap. */
export type KeptLists<T> = [items: T[], weights: Float64Array];

/** `Array.from` would grow its array as it went through a typed array, at several times the result's size. */
function arrayOf<T>(list: ArrayLike<T>): T[] {
  const array = new Array<T>(list.length);
  for (let i = 0; i < list.length; i++) array[i] = list[i];
  return array;
}

/** Copies of both lists. Throws `InvalidArgument` unless there is an item, and a finite weight ≥ 0 for each. */
export function keep<T>(call: string, items: Items<T>, weights: Items<number>): KeptLists<T> {
  const kept = arrayOf(listOf(call, 'items', items, 1));
  return [kept, new Float64Array(weightsFor(call, kept, weights))];
}

/** A list may have a property `items` of its own, and is still a list. */
function isSaved(value: object): boolean {
  return 'items' in value && !('length' in value || Symbol.iterator in value);
}

/** `keep`, for the `args` of `call`: two lists, or what `toJSON` gave. */
export function keepArguments<T>(call: string, args: IArguments): KeptLists<T> {
  const first = args[0];
  if (isSaved(Object(first))) {
    checkSurplus(call, args, 1);
    return keep(call, first.items, first.weights);
  }
  if (args.length < 2) {
    throw invalid(call, 'items and weights, or the { items, weights } that toJSON gave', first);
  }
  checkSurplus(call, args, 2);
  return keep(call, first, args[1]);
}

/** What `toJSON` gives: new arrays, which the caller may change. */
export function savedLists<T>(items: T[], weights: Float64Array): WeightedItems<T> {
  return { items: arrayOf(items), weights: arrayOf(weights) };
}
