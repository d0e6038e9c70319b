// A heapsort in which each place has three children, as docs/specification.md defines.
import { checkSurplus } from '../../src/api/surplus.ts';
import { checkWritable } from '../../src/sequences/lists.ts';
import type { List, WritableList } from '../../src/sequences/types.ts';
import { type Comparison, checkedComparison } from './comparison.ts';

const firstChildOf = (place: number): number => 3 * place + 1;
const parentOf = (place: number): number => Math.floor((place - 1) / 3);

function heapsort<T>(items: T[], compare: Comparison<T>): void {
  let size = items.length;

  /** Moves the hole down by its top children, for as long as it has one that `rises`. Gives its place. */
  function sink(start: number, rises: (child: T) => boolean): number {
    let hole = start;
    for (let first = firstChildOf(hole); first < size; first = firstChildOf(hole)) {
      let top = first;
      for (let child = first + 1; child < Math.min(first + 3, size); child++) {
        if (compare(items[top], items[child]) < 0) top = child;
      }
      if (!rises(items[top])) break;
      items[hole] = items[top];
      hole = top;
    }
    return hole;
  }

  for (let place = parentOf(size - 1); place >= 0; place--) {
    const lifted = items[place];
    items[sink(place, (child) => compare(child, lifted) > 0)] = lifted;
  }
  while (size > 2) {
    const lifted = items[--size];
    items[size] = items[0];
    let hole = sink(0, () => true);
    for (; hole > 0 && compare(items[parentOf(hole)], lifted) < 0; hole = parentOf(hole)) {
      items[hole] = items[parentOf(hole)];
    }
    items[hole] = lifted;
  }
  if (size === 2) [items[0], items[1]] = [items[1], items[0]];
}

/**
 * Sorts `items` in place with the very comparisons of OCaml's `Array.sort`, which is not stable, and gives
 * it back. Throws `InvalidArgument`, and leaves it as it was, unless it is a typed array or an array that
 * is not frozen, and `compare` a function that gives numbers.
 */
export function arraySort<L extends WritableList>(items: L, compare: Comparison<L[number]>): L;
/** @deprecated This changes a `readonly` array, and throws for a string. Use `arraySort([...items], compare)`. */
export function arraySort<L extends List>(items: L, compare: Comparison<L[number]>): L;
export function arraySort<L extends List>(items: L, compare: Comparison<L[number]>): L {
  checkSurplus('arraySort', arguments, 2);
  checkWritable('arraySort', items, 'sort a copy');
  // On a copy, since a comparison that throws would leave a hole.
  const sorted = Array.from<L[number]>(items);
  heapsort(sorted, checkedComparison('arraySort', compare));
  for (let i = 0; i < sorted.length; i++) items[i] = sorted[i];
  return items;
}
