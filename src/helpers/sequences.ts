import { invalid } from '../api/errors.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { checkDraws, checkList } from './checks.ts';

/** An array or a typed array. */
type List = { readonly length: number; [index: number]: unknown };

/**
 * Puts `items` in a uniformly random order, in place, and gives it back. The order is that of OCaml's
 * `Array.shuffle ~rand:Random.int`. Throws `InvalidArgument` unless `items` is a typed array or an
 * array that is not frozen.
 */
export function shuffle<L extends List>(random: Draws, items: L): L {
  checkSurplus('shuffle', arguments, 2);
  checkDraws('shuffle', random);
  checkList('shuffle', 'items', items, 0);
  if (Array.isArray(items) && Object.isFrozen(items)) {
    throw invalid('shuffle', 'an array that is not frozen', items);
  }
  for (let i = items.length - 1; i > 0; i--) {
    const j = random.fullInt(i + 1);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}

/** One of `items`, each equally likely. Throws `InvalidArgument` unless it is a non-empty list. */
export function choice<T>(random: Draws, items: ArrayLike<T>): T {
  checkSurplus('choice', arguments, 2, 'weighted(r, items, weights) or sample(r, items, k)');
  checkDraws('choice', random);
  checkList('choice', 'items', items, 1);
  return items[random.fullInt(items.length)];
}

/**
 * A new array of `count` of `items`, without replacement and in random order, in O(count) time.
 * Throws `InvalidArgument` unless `items` is a list and `count` an integer in [0, items.length].
 */
export function sample<T>(random: Draws, items: ArrayLike<T>, count: number): T[] {
  checkSurplus('sample', arguments, 3, 'weightedSample(r, items, weights, k)');
  checkDraws('sample', random);
  checkList('sample', 'items', items, 0);
  const { length } = items;
  if (!Number.isInteger(count) || count < 0 || count > length) {
    throw invalid('sample', `a count that is an integer in [0, ${length}]`, count);
  }

  // Both ways are the first `count` steps of one shuffle. A large sample swaps within a copy; a
  // small one only notes where the moved items came from.
  const chosen: T[] = [];
  if (16 * count >= length) {
    const rest = Array.from(items);
    for (let i = 0; i < count; i++) {
      const j = i + random.fullInt(length - i);
      chosen.push(rest[j]);
      rest[j] = rest[i];
    }
  } else {
    const origins = new Map<number, number>();
    for (let i = 0; i < count; i++) {
      const j = i + random.fullInt(length - i);
      chosen.push(items[origins.get(j) ?? j]);
      origins.set(j, origins.get(i) ?? i);
    }
  }
  return chosen;
}
