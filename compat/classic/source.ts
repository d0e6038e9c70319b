import { concat, toBytes } from '../../src/platform/bytes.ts';
import type { SavableSource } from '../../src/rules/source.ts';

/** The cells in OCaml's ring. */
export const CELLS = 55;

/** The first buffer is small, so that a new state is cheap. */
const FIRST_FILL = 32;
const LARGEST_FILL = 2048;

/** Fills `next` with the last 55 words of `previous` and the outputs that follow them. */
type Extend = (previous: ArrayLike<number>, next: Int32Array, mixed: boolean) => void;

// The work is done on one tape that the compiler knows to be constant, which saves it a third.
const extend: Extend = /* @__PURE__ */ ((): Extend => {
  const tape = new Int32Array(CELLS + LARGEST_FILL);
  return (previous, next, mixed) => {
    const end = next.length | 0;
    const mixedBits = mixed ? 31 : 0;
    for (let i = 0; i < 55; i++) tape[i] = previous[previous.length - 55 + i];
    for (let i = 55; i < end; i++) {
      const oldest = tape[(i - 55) | 0];
      tape[i] = (tape[(i - 31) | 0] + (oldest ^ ((oldest >> 25) & mixedBits))) & 0x3fffffff;
    }
    next.set(end < tape.length ? tape.subarray(0, end) : tape);
  };
})();

/**
 * OCaml's lagged Fibonacci generator, with its ring unrolled. Every output replaces a cell, so the
 * ring always holds the last 55 outputs, and the next is the sum of those 55 and 31 places back.
 * On a tape of outputs, the state at any position is the 55 words before it.
 */
class LaggedFibonacciSource implements SavableSource {
  /** 55 earlier outputs, then the buffer. */
  #tape: ArrayLike<number>;
  #words: Int32Array | undefined;
  /** The ring's index at the end of the tape. */
  #index: number;
  readonly #mixed: boolean;

  /** `outputs` are the last 55, oldest first. `mixed` adds the xor-shift that OCaml 3.12 brought in. */
  constructor(outputs: number[], index: number, mixed: boolean) {
    this.#tape = outputs;
    this.#index = index;
    this.#mixed = mixed;
  }

  fill(): Int32Array {
    const previous = this.#tape;
    let tape = previous as Int32Array;
    let words = this.#words;
    if (!words || words.length < LARGEST_FILL) {
      tape = this.#tape = new Int32Array(CELLS + (words ? 4 * words.length : FIRST_FILL));
      words = this.#words = tape.subarray(CELLS);
    }
    extend(previous, tape, this.#mixed);
    this.#index = (this.#index + words.length) % CELLS;
    return words;
  }

  /** Any turn of the ring has the same future, so the normal form is the one at index 0. */
  save(unread: number, normal?: boolean): Uint8Array {
    const now = this.copy(unread);
    const index = normal ? 0 : now.#index;
    const cells = new Int32Array(CELLS);
    for (let i = 0; i < CELLS; i++) cells[(index + 1 + i) % CELLS] = now.#tape[i];
    return concat(toBytes(cells), [index]);
  }

  copy(unread: number): LaggedFibonacciSource {
    const tape = this.#tape;
    const start = tape.length - unread - CELLS;
    // A typed array of this size would be allocated off the heap, at many times the cost.
    const outputs = new Array<number>(CELLS);
    for (let i = 0; i < CELLS; i++) outputs[i] = tape[start + i];
    const index = (this.#index + CELLS - (unread % CELLS)) % CELLS;
    return new LaggedFibonacciSource(outputs, index, this.#mixed);
  }
}

/** The source whose ring holds `cells`, cut to 30 bits, and stands at `index`. */
export function sourceOfRing(cells: Int32Array, index: number, mixed: boolean): SavableSource {
  const outputs = Array.from(cells, (_, i) => cells[(index + 1 + i) % CELLS] & 0x3fffffff);
  return new LaggedFibonacciSource(outputs, index, mixed);
}
