import { invalid, invalidSecret, refusal } from '../api/errors.ts';
import { drawsOf } from '../api/helper-draws.ts';
import { RESTORE } from '../api/restore.ts';
import { checkSurplus } from '../api/surplus.ts';
import { belowOne } from '../distributions/fractions.ts';
import { SHRINK, Sums } from './sums.ts';
import type { OwnWeightedTree } from './tree-types.ts';
import type { Items, ReadonlyWeightedItems, Untyped } from './types.ts';
import { arrayOf, checkedArguments, checkedLists, savedLists } from './weighted-lists.ts';

function checkIndex(call: string, index: number, count: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < count)) {
    throw invalid(call, `an index that is an integer in [0, ${count})`, index);
  }
}

/** It never writes to `items`, so copies share that array. */
function treeOf<T>(items: T[], plain: Sums): OwnWeightedTree<T> {
  /** Made by the first draw that finds the plain total overflowed. */
  let shrunk: Sums | undefined;

  function finiteSums(): Sums {
    if (Number.isFinite(plain.total)) return plain;
    shrunk ??= new Sums(plain.weights(items.length), SHRINK);
    return shrunk;
  }

  function goBackTo(saved: OwnWeightedTree<T>): void {
    const lists = typeof saved?.set === 'function' && saved.toJSON?.();
    if (!lists) throw invalidSecret('restore', 'a weighted tree, such as tree.copy() gives', saved);
    const given = checkedLists('restore', lists.items, lists.weights);
    [items, plain, shrunk] = [arrayOf(given.items), new Sums(given.weights, 1), undefined];
  }

  const tree: OwnWeightedTree<T> & { [RESTORE]: typeof goBackTo } = {
    draw(random) {
      const call = 'weightedTree.draw';
      checkSurplus(call, arguments, 1);
      const draws = drawsOf(call, random);
      if (plain.total === 0) throw refusal(call, 'at least one weight above zero', 'none');
      return items[finiteSums().indexAt(belowOne(draws))];
    },
    get(index: number): number {
      checkSurplus('weightedTree.get', arguments, 1);
      checkIndex('weightedTree.get', index, items.length);
      return plain.get(index);
    },
    set(index, weight) {
      const call = 'weightedTree.set';
      checkSurplus(call, arguments, 2);
      checkIndex(call, index, items.length);
      if (!(Number.isFinite(weight) && weight >= 0))
        throw invalid(call, 'a finite weight >= 0', weight);
      plain.set(index, weight);
      shrunk?.set(index, weight);
    },
    copy: () => treeOf(items, new Sums(plain.weights(items.length), 1)),
    toJSON: () => savedLists(items, plain.weights(items.length)),
    [RESTORE]: goBackTo,
  };
  return tree;
}

/**
 * The tree whose `toJSON` gave `saved`. Throws `InvalidArgument` unless `weightedTree(items, weights)` takes its lists.
 *
 * @example
 * const text = JSON.stringify(weightedTree(['coin', 'gem'], [9, 1]));
 * weightedTree(JSON.parse(text)).draw(Random.State.make(42)); // → 'gem'
 */
export function weightedTree<T = Untyped, Saved = unknown>(
  // `Saved` keeps a wrapper that takes only mutable saves assignable to this function's type.
  saved: Saved & ReadonlyWeightedItems<T>,
): OwnWeightedTree<T>;
/**
 * A table for drawing by weight, whose weights can change between draws. It copies both lists, and holds no random
 * state. Throws `InvalidArgument` unless there is at least one item, and one finite weight ≥ 0 for each. All may
 * start at 0.
 *
 * @example
 * const r = Random.State.make(42);
 * const loot = weightedTree(['coin', 'gem'], [9, 1]);
 * loot.set(0, 0);
 * loot.draw(r); // → 'gem'
 */
export function weightedTree<T = Untyped>(
  items: Items<T>,
  weights: Items<number>,
): OwnWeightedTree<T>;
/** The form that TypeScript picks when a wrapper such as `memoize(weightedTree)` loses the type of the items. */
export function weightedTree(
  items: Items<Untyped>,
  weights: Items<number>,
): OwnWeightedTree<Untyped>;
export function weightedTree<T>(_items: unknown, _weights?: unknown): OwnWeightedTree<T> {
  const { items, weights } = checkedArguments<T>('weightedTree', arguments);
  return treeOf(arrayOf(items), new Sums(weights, 1));
}
