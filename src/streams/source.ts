import type { Source } from '../rules/source.ts';
import { BLOCK_WORDS, kernelBlocks, portableBlocks } from './blocks.ts';
import { threefry } from './threefry.ts';

/** Up to here a stream makes one block at a time, in one array: a larger one would cost more than these do. */
const SINGLE_BLOCKS = 16;
/** The counter has 32 bits. */
const BLOCKS = 0x100000000;

/** The blocks of a fill after `made` others. A stream stays under 1 KiB at first, and leaves few blocks unread. */
function blocksAfter(made: number): number {
  if (made < 64) return 24;
  return made < 1024 ? 128 : 256;
}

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
    const count = Math.min(blocksAfter(this.#block), BLOCKS - this.#block);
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
