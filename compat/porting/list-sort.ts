import { checkSurplus } from '../../src/api/surplus.ts';
import { listOf } from '../../src/sequences/lists.ts';
import type { Items, Untyped } from '../../src/sequences/types.ts';
import { checkedComparison } from './comparison.ts';

/** Whether `x` stays before `y` in a sort that runs `up`, or else down. */
type Order<T> = (x: T, y: T, up: boolean) => boolean;

function byInsertion<T>(items: T[], stays: Order<T>, up: boolean): T[] {
  if (items.length < 2) return items;
  const [a, b, c] = items;
  const sorted = stays(a, b, up) ? [a, b] : [b, a];
  if (items.length === 3) {
    let place = 2;
    while (place > 0 && !stays(sorted[place - 1], c, up)) place--;
    sorted.splice(place, 0, c);
  }
  return sorted;
}

function sort<T>(items: T[], stays: Order<T>, up: boolean): T[] {
  if (items.length <= 3) return byInsertion(items, stays, up);
  const half = items.length >> 1;
  const first = sort(items.slice(0, half), stays, !up);
  const second = sort(items.slice(half), stays, !up);
  const merged: T[] = [];
  for (let i = 0, j = 0; merged.length < items.length; ) {
    const fromFirst = j === second.length || (i < half && stays(first[i], second[j], !up));
    merged.push(fromFirst ? first[i++] : second[j++]);
  }
  return merged.reverse();
}

/**
 * `items` in a new array, sorted with the very comparisons of OCaml's `List.sort`, which decide the
 * result if `compare` draws. Throws `InvalidArgument` unless `items` is a list or a finite iterable,
 * and `compare` a function that gives numbers.
 */
export function listSort<T = Untyped>(items: Items<T>, compare: (a: T, b: T) => number): T[] {
  checkSurplus('listSort', arguments, 2);
  const order = checkedComparison('listSort', compare);
  const stays: Order<T> = (x, y, up) => order(x, y) <= 0 === up;
  return sort(Array.from(listOf('listSort', 'items', items, 0)), stays, true);
}
