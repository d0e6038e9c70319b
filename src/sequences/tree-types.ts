import type { Draws } from '../api/types.ts';
import type { Untyped, WeightedItems } from './types.ts';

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

/** The tree that `weightedTree` gives, which can also be read, copied and saved. `restore` puts it back to a copy. */
export interface OwnWeightedTree<T> extends WeightedTree<T> {
  /**
   * `get(index: number): number` gives the current weight of the item at `index`. It throws `InvalidArgument` unless
   * there is such an item. Every tree from `weightedTree` has it.
   */
  // Programs may have their own objects of this type, with no `get`. Only `any` can be both optional and callable.
  get?: Untyped;
  /** A new tree with the same items and weights, whose weights change independently. */
  copy(): OwnWeightedTree<T>;
  /** Its items and current weights, which `weightedTree(saved)` loads. The items themselves are not copied. */
  toJSON(): WeightedItems<T>;
}
