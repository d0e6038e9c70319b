/** 2^−64. Weights times this have a finite sum. */
export const SHRINK = 5.421010862427522e-20;
/** A total below this is magnified by 2^64, so that a fraction of it keeps its digits. */
const TINY = 1e-290;

/** Node 1 is the root, and node i the sum of 2i and 2i + 1. A sum is always made anew, so none can drift. */
export class Sums {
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

  /** The first `count` weights that it holds. */
  weights(count: number): Float64Array {
    return this.#nodes.subarray(this.#leaves, this.#leaves + count);
  }

  get(index: number): number {
    return this.#nodes[this.#leaves + index];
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
    const magnification = this.total < TINY ? 1 / SHRINK : 1;
    let target = fraction * (this.total * magnification);
    let node = 1;
    while (node < this.#leaves) {
      node *= 2;
      // Rounding may leave the target past the last weight.
      if (target < nodes[node] * magnification || nodes[node + 1] === 0) continue;
      target -= nodes[node++] * magnification;
    }
    return node - this.#leaves;
  }
}
