import { invalid, refusal } from '../api/errors.ts';
import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { belowOne } from '../distributions/fractions.ts';
import { SHRINK, Sums } from './sums.ts';
import type { Items, Untyped, WeightedItems } from './types.ts';
import { keepArguments, savedLists } from './weighted-lists.ts';

/** Items whose weights change between draws. */
export interface WeightedTree<T> {
  /**
   * One item, with a chance in proportion to its weight, in O(log n) time. Throws `InvalidArgument` unless
   * `random` is a module or a state, and while every weight is 0.
   */
  draw(random: Draws): T;
  /**
   * Gives the item at `index` a new weight, in O(log n) time. Throws `InvalidArgument` unless there is such an
   * item and `weight` is finite and ≥ 0.
   */
  set(index: number, weight: number): void;
}

/** A tree that can also be copied and saved. */
export interface OwnWeightedTree<T> extends WeightedTree<T> {
  /** A new tree with the same items and weights, whose weights change independently. */
  copy(): OwnWeightedTree<T>;
  /** Its items and current weights, which `weightedTree(saved)` loads. The items themselves are not copied. */
  toJSON(): WeightedItems<T>;
}

/** The tree that `weightedTree` gives, whose weights can also be read. */
export interface ReadableWeightedTree<T> extends OwnWeightedTree<T> {
  /** The current weight of the item at `index`. Throws `InvalidArgument` unless there is such an item. */
  get(index: number): number;
  copy(): ReadableWeightedTree<T>;
}

function checkIndex(call: string, index: number, count: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < count)) {
    throw invalid(call, `an index that is an integer in [0, ${count})`, index);
  }
}

/** It never changes `items`, so copies share that array. */
function treeOf<T>(items: T[], weights: Float64Array): ReadableWeightedTree<T> {
  const [plain, shrunk] = [new Sums(weights, 1), new Sums(weights, SHRINK)];
  return {
    draw(random) {
      const call = 'weightedTree.draw';
      checkSurplus(call, arguments, 1);
      const draws = drawsOf(call, random);
      if (plain.total === 0) throw refusal(call, 'at least one weight above zero', 'none');
      return items[(Number.isFinite(plain.total) ? plain : shrunk).indexAt(belowOne(draws))];
    },
    get(index) {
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
      shrunk.set(index, weight);
    },
    copy: () => treeOf(items, plain.weights(items.length)),
    toJSON: () => savedLists(items, plain.weights(items.length)),
  };
}

/**
 * The tree whose `toJSON` gave `saved`. Throws `InvalidArgument` unless `weightedTree(items, weights)` takes its lists.
 *
 * @example
 * const text = JSON.stringify(weightedTree(['coin', 'gem'], [9, 1]));
 * weightedTree(JSON.parse(text)).draw(Random.State.make(42)); // → 'gem'
 */
export function weightedTree<T = Untyped>(saved: WeightedItems<T>): ReadableWeightedTree<T>;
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
): ReadableWeightedTree<T>;
export function weightedTree<T>(_items: unknown, _weights?: unknown): ReadableWeightedTree<T> {
  return treeOf(...keepArguments<T>('weightedTree', arguments));
}
