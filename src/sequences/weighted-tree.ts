import { checkDraws } from '../api/check-draws.ts';
import { invalid, refusal } from '../api/errors.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { belowOne } from '../distributions/fractions.ts';
import { type Items, listOf, weightsFor } from './lists.ts';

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

/** 2^−64. Weights times this have a finite sum. */
const SHRINK = 5.421010862427522e-20;
/** A total below this is magnified by 2^64, so that a fraction of it keeps its digits. */
const TINY = 1e-290;

/** Node 1 is the root, and node i the sum of 2i and 2i + 1. A sum is always made anew, so none can drift. */
class Sums {
  readonly #nodes: Float64Array;
  readonly #leaves: number;
  readonly #scale: number;

  /** It holds `weights` times `scale`. */
  constructor(weights: ArrayLike<number>, scale: number) {
    let leaves = 1;
    while (leaves < weights.length) leaves *= 2;
    const nodes = new Float64Array(2 * leaves);
    for (let i = 0; i < weights.length; i++) nodes[leaves + i] = weights[i] * scale;
    for (let node = leaves - 1; node > 0; node--)
      nodes[node] = nodes[2 * node] + nodes[2 * node + 1];
    this.#nodes = nodes;
    this.#leaves = leaves;
    this.#scale = scale;
  }

  get total(): number {
    return this.#nodes[1];
  }

  set(index: number, weight: number): void {
    const nodes = this.#nodes;
    nodes[this.#leaves + index] = weight * this.#scale;
    for (let node = (this.#leaves + index) >> 1; node > 0; node >>= 1) {
      nodes[node] = nodes[2 * node] + nodes[2 * node + 1];
    }
  }

  /** The index at `fraction` of the total, which must be finite and above 0. Its weight is never 0. */
  indexAt(fraction: number): number {
    const nodes = this.#nodes;
    const lens = this.total < TINY ? 1 / SHRINK : 1;
    let target = fraction * (this.total * lens);
    let node = 1;
    while (node < this.#leaves) {
      node *= 2;
      // Rounding may leave the target past the last weight.
      if (target < nodes[node] * lens || nodes[node + 1] === 0) continue;
      target -= nodes[node++] * lens;
    }
    return node - this.#leaves;
  }
}

/**
 * A tree for draws whose weights change. It keeps its own copy of both lists and holds no random state. Throws
 * `InvalidArgument` unless there is at least one item, and one finite weight ≥ 0 for each. All may start at 0.
 */
export function weightedTree<T>(items: Items<T>, weights: Items<number>): WeightedTree<T> {
  checkSurplus('weightedTree', arguments, 2);
  const kept = Array.from(listOf('weightedTree', 'items', items, 1));
  const list = weightsFor('weightedTree', kept, weights);
  const [plain, shrunk] = [new Sums(list, 1), new Sums(list, SHRINK)];
  return {
    draw(random) {
      const call = 'weightedTree.draw';
      checkSurplus(call, arguments, 1);
      checkDraws(call, random);
      if (plain.total === 0) throw refusal(call, 'at least one weight above zero', 'none');
      return kept[(Number.isFinite(plain.total) ? plain : shrunk).indexAt(belowOne(random))];
    },
    set(index, weight) {
      const call = 'weightedTree.set';
      checkSurplus(call, arguments, 2);
      if (!(Number.isInteger(index) && index >= 0 && index < kept.length)) {
        throw invalid(call, `an index that is an integer in [0, ${kept.length})`, index);
      }
      if (!(Number.isFinite(weight) && weight >= 0))
        throw invalid(call, 'a finite weight >= 0', weight);
      plain.set(index, weight);
      shrunk.set(index, weight);
    },
  };
}
