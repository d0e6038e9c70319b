import { checkDraws, drawsOf, type IntegerDraws } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { checkWritable, listOf } from './lists.ts';
import type { Items, List, Untyped, WritableList } from './types.ts';

/** `shuffle`, with no checks. */
export function shuffleArray<L extends List>(random: IntegerDraws, items: L): L {
  for (let i = items.length - 1; i > 0; i--) {
    const j = random.fullInt(i + 1);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}

/**
 * The same loop again. V8 keeps a read quick only while its place in the code has met at most four kinds of object,
 * and a program's arrays and typed arrays together are more.
 */
function shuffleTypedArray<L extends List>(random: IntegerDraws, items: L): L {
  for (let i = items.length - 1; i > 0; i--) {
    const j = random.fullInt(i + 1);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}

/**
 * Puts `items` in a uniformly random order, in place, and gives it back. On a compat engine, the order is that of
 * OCaml's `Array.shuffle ~rand:Random.int`. Throws `InvalidArgument` unless `items` is a typed array or an array
 * that is not frozen.
 *
 * @example
 * const r = Random.State.make(42);
 * shuffle(r, [1, 2, 3, 4]); // → [1, 4, 3, 2]
 */
export function shuffle<L extends WritableList>(random: Draws, items: L): L;
/** @deprecated This changes a `readonly` array, and throws for a string. Use `shuffled`, which gives a new array. */
export function shuffle<L extends List>(random: Draws, items: L): L;
export function shuffle<L extends List>(random: Draws, items: L): L {
  checkSurplus('shuffle', arguments, 2);
  const draws = drawsOf('shuffle', random);
  checkWritable('shuffle', items);
  return Array.isArray(items) ? shuffleArray(draws, items) : shuffleTypedArray(draws, items);
}

/**
 * A new array of `items`, in the order that `shuffle` would give. Throws `InvalidArgument` if `items` is not an
 * array, a string or an iterable.
 */
export function shuffled<T = Untyped>(random: Draws, items: Items<T>): T[] {
  checkSurplus('shuffled', arguments, 2);
  checkDraws('shuffled', random);
  return shuffle(random, Array.from(listOf('shuffled', 'items', items, 0)));
}
