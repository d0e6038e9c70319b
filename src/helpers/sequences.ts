import { invalid } from '../api/errors.ts';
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
