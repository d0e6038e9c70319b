import type { Source } from '../rules/source.ts';
import { threefry } from './threefry.ts';

const BLOCK_WORDS = 4;
const LARGEST_FILL = 1024;
/** The counter has 32 bits. Every fill is a power of two and starts at a multiple of itself, so one ends here. */
const BLOCKS = 0x100000000;

/** The words of one position: Threefry on the counters (n, a, b, c) for n from 0. */
export class PositionSource implements Source {
  readonly #schedule: Int32Array;
  readonly #a: number;
  readonly #b: number;
  readonly #c: number;
  #block = 0;
  #words: Int32Array | undefined;

  constructor(schedule: Int32Array, a: number, b: number, c: number) {
    this.#schedule = schedule;
    this.#a = a;
    this.#b = b;
    this.#c = c;
  }

  /** Each fill makes as many words as came before it, since most streams are asked for only a few. */
  fill(): Int32Array {
    if (this.#block === BLOCKS)
      throw new Error(
        'streams: this stream has given all its 2^34 words of 32 bits; use another position',
      );
    if (!this.#words) this.#words = new Int32Array(BLOCK_WORDS);
    else if (this.#words.length < LARGEST_FILL)
      this.#words = new Int32Array(BLOCK_WORDS * this.#block);
    const words = this.#words;
    for (let at = 0; at < words.length; at += BLOCK_WORDS) {
      threefry(this.#schedule, this.#block++ | 0, this.#a, this.#b, this.#c, words, at);
    }
    return words;
  }
}
