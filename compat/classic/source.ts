import { concat, toBytes } from '../../src/platform/bytes.ts';
import { FIRST_FILL, type SavableSource } from '../../src/rules/source.ts';

/** The cells in OCaml's ring. */
export const CELLS = 55;

const LARGEST_FILL = 2048;

/** Fills `next` with the last 55 words of `previous` and the outputs that follow them. */
type Extend = (previous: Int32Array, next: Int32Array, mixed: boolean) => void;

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
export class LaggedFibonacciSource implements SavableSource {
  /** 55 earlier outputs, then the buffer. */
  #tape: Int32Array;
  #words: Int32Array | undefined;
  /** The ring's index at the end of the tape. */
  #index: number;
  readonly #mixed: boolean;

  /** `cells` are cut to 30 bits. `mixed` adds the xor-shift that OCaml 3.12 brought in. */
  constructor(cells: Int32Array, index: number, mixed: boolean) {
    this.#tape = cells.map((_, i) => cells[(index + 1 + i) % CELLS] & 0x3fffffff);
    this.#index = index;
    this.#mixed = mixed;
  }

  fill(): Int32Array {
    const previous = this.#tape;
    let tape = previous;
    let words = this.#words;
    if (!words || words.length < LARGEST_FILL) {
      tape = this.#tape = new Int32Array(CELLS + (words ? 4 * words.length : FIRST_FILL));
      words = this.#words = tape.subarray(CELLS);
    }
    extend(previous, tape, this.#mixed);
    this.#index = (this.#index + words.length) % CELLS;
    return words;
  }

  save(unread: number): Uint8Array {
    const tape = this.#tape;
    const index = (this.#index + CELLS - (unread % CELLS)) % CELLS;
    const start = tape.length - unread - CELLS;
    const cells = new Int32Array(CELLS);
    for (let i = 0; i < CELLS; i++) cells[(index + 1 + i) % CELLS] = tape[start + i];
    return concat(toBytes(cells), [index]);
  }
}
