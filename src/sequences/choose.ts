import { checkDraws } from '../api/check-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { checkCount, type Items, listOf } from './lists.ts';

/** One of `items`, each equally likely. Throws `InvalidArgument` unless they are `Items`, and not none. */
export function choice<T>(random: Draws, items: Items<T>): T {
  checkSurplus('choice', arguments, 2, 'weighted(r, items, weights) or sample(r, items, k)');
  checkDraws('choice', random);
  const list = listOf('choice', 'items', items, 1);
  return list[random.fullInt(list.length)];
}

/**
 * A new array of `count` of `items`, without replacement and in random order. On an array it takes
 * O(count) time. Throws `InvalidArgument` unless they are `Items` and `count` is an integer from 0 to
 * their number.
 */
export function sample<T>(random: Draws, items: Items<T>, count: number): T[] {
  checkSurplus('sample', arguments, 3, 'weightedSample(r, items, weights, k)');
  checkDraws('sample', random);
  const list = listOf('sample', 'items', items, 0);
  const { length } = list;
  checkCount('sample', count, length);

  // Both ways are the first `count` steps of one shuffle. A large sample swaps within a copy; a
  // small one only notes where the moved items came from.
  const chosen: T[] = [];
  if (16 * count >= length) {
    const rest = Array.from(list);
    for (let i = 0; i < count; i++) {
      const j = i + random.fullInt(length - i);
      chosen.push(rest[j]);
      rest[j] = rest[i];
    }
  } else {
    const origins = new Map<number, number>();
    for (let i = 0; i < count; i++) {
      const j = i + random.fullInt(length - i);
      chosen.push(list[origins.get(j) ?? j]);
      origins.set(j, origins.get(i) ?? i);
    }
  }
  return chosen;
}
