import type { Swap } from './format.ts';
import { isLeftOf } from './frames.ts';
import { detached } from './lines.ts';

/** More than any program has. It keeps the memory flat on any log. */
const MOST_SEEN = 50_000;

/**
 * A function that is given the place of each draw in a log of version 1, which names no swaps. It tells
 * of one where a new place is to the left of the last, on the same line. A loop only comes back to old ones.
 */
export function swapGuesser(): (place: string) => Swap | undefined {
  const seen = new Set<string>();
  let last = '';
  return (place) => {
    const first = last;
    last = place;
    if (place === first || seen.size >= MOST_SEEN || seen.has(place)) return undefined;
    const second = detached(place);
    seen.add(second);
    return isLeftOf(second, first) ? { first: detached(first), second } : undefined;
  };
}
