import { invalid } from '../api/errors.ts';
import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { checkCount, listOf } from './lists.ts';
import { sampledIndices } from './sampled-indices.ts';
import type { Items, Untyped } from './types.ts';

/**
 * One of `items`, each equally likely. Throws `InvalidArgument` if `items` is empty, or is not an array, a string
 * or an iterable.
 *
 * @example
 * const r = Random.State.make(42);
 * choice(r, ['north', 'east', 'south']); // → 'north'
 */
export function choice<T = Untyped>(random: Draws, items: Items<T>): T {
  checkSurplus('choice', arguments, 2, 'weighted(r, items, weights) or sample(r, items, k)');
  const draws = drawsOf('choice', random);
  // Arrays are read apart from other lists, for the reason that `shuffleTypedArray` gives.
  const count = Array.isArray(items) ? items.length : 0;
  if (count > 0) return (items as T[])[draws.fullInt(count)];
  const list = listOf('choice', 'items', items, 1);
  return list[draws.fullInt(list.length)];
}

/** The most integers that `sample` gives of a range. */
const MOST_OF_RANGE = 0x1000000;

/**
 * A new array of `count` of `items` in random order, with none taken twice. On an array it takes O(count) time.
 * Throws `InvalidArgument` if `items` is not an array, a string or an iterable, or if `count` is not an integer
 * from 0 to their number.
 *
 * @example
 * const r = Random.State.make(42);
 * sample(r, ['a', 'b', 'c', 'd'], 2); // → ['b', 'd']
 */
export function sample<T = Untyped>(random: Draws, items: Items<T>, count: number): T[];
/**
 * `count` distinct integers of [0, n), as `sample` would take from an array of them, in O(count) time. Throws
 * `InvalidArgument` unless `n` is a safe integer ≥ 0, and `count` an integer from 0 to `n` and at most 2^24.
 */
export function sample(random: Draws, n: number, count: number): number[];
/** The first form again: it must come first for items of type `any`, and last for `typeof sample`. */
export function sample<T>(random: Draws, items: Items<T>, count: number): T[];
export function sample<T>(random: Draws, items: Items<T> | number, count: number): (T | number)[] {
  checkSurplus('sample', arguments, 3, 'weightedSample(r, items, weights, k)');
  const draws = drawsOf('sample', random);
  if (typeof items === 'number') {
    if (!(Number.isSafeInteger(items) && items >= 0))
      throw invalid('sample', 'items, or a safe integer n >= 0', items);
    checkCount('sample', count, Math.min(items, MOST_OF_RANGE));
    return sampledIndices(draws, items, count);
  }
  const list = listOf('sample', 'items', items, 0);
  checkCount('sample', count, list.length);
  return sampledIndices(draws, list.length, count).map((index) => list[index]);
}
