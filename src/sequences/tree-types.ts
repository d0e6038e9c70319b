import type { Draws } from '../api/types.ts';
import type { WeightedItems } from './types.ts';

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

/** The tree that `weightedTree` gives, whose weights can also be read. `restore` puts it back to a copy. */
export interface ReadableWeightedTree<T> extends OwnWeightedTree<T> {
  /** The current weight of the item at `index`. Throws `InvalidArgument` unless there is such an item. */
  get(index: number): number;
  copy(): ReadableWeightedTree<T>;
}
