import type { Source } from '../rules/source.ts';
import { BLOCK_WORDS, kernelBlocks, portableBlocks } from './blocks.ts';
import { threefry } from './threefry.ts';

/** Up to here a stream makes one block at a time, in one array: a larger one would cost more than these do. */
const SINGLE_BLOCKS = 16;
/** The blocks of each fill after that. A stream gets half as many until it has proved long, so that it wastes few. */
const MANY_BLOCKS = 256;
const LONG_STREAM = 1024;
/** The counter has 32 bits. */
const BLOCKS = 0x100000000;

/** The words of one position: Threefry on the counters (n, a, b, c) for n from 0. */
export class PositionSource implements Source {
  readonly #schedule: Int32Array;
  readonly #a: number;
  readonly #b: number;
  readonly #c: number;
  #block: number;
  #words: Int32Array = new Int32Array(BLOCK_WORDS);

  /** `block` is the first n, a multiple of 4. */
  constructor(schedule: Int32Array, a: number, b: number, c: number, block = 0) {
    this.#block = block;
    this.#schedule = schedule;
    this.#a = a;
    this.#b = b;
    this.#c = c;
  }

  fill(): Int32Array {
    if (this.#block >= SINGLE_BLOCKS) return this.#fillMany();
    threefry(this.#schedule, this.#block++, this.#a, this.#b, this.#c, this.#words, 0);
    return this.#words;
  }

  #fillMany(): Int32Array {
    const wanted = this.#block < LONG_STREAM ? MANY_BLOCKS / 2 : MANY_BLOCKS;
    const count = Math.min(wanted, BLOCKS - this.#block);
    if (count === 0)
      throw new Error(
        'streams: this stream has given all its 2^34 words of 32 bits; use another position',
      );
    if (this.#words.length !== BLOCK_WORDS * count)
      this.#words = new Int32Array(BLOCK_WORDS * count);
    const blocks = kernelBlocks() ?? portableBlocks;
    blocks(this.#schedule, this.#block | 0, this.#a, this.#b, this.#c, this.#words);
    this.#block += count;
    return this.#words;
  }
}
