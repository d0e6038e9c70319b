import { requireLittleEndian } from '../platform/bytes.ts';
import type { Source } from './source.ts';

const NO_WORDS: Int32Array = /* @__PURE__ */ new Int32Array(0);

/**
 * The words that a source has made, and the reader's place in them. They live with the rules and not
 * in the source, so that a draw runs the same code on every engine.
 */
export class WordBuffer<S extends Source> {
  source: S;
  protected words: Int32Array = NO_WORDS;
  protected position = 0;
  /** The words that one narrow draw uses up: 2 for a 64-bit source, else 1. */
  protected readonly stride: number;

  constructor(source: S, stride: number) {
    this.source = source;
    this.stride = stride;
  }

  /** Reads from `source` from now on. */
  attach(source: S): void {
    this.source = source;
    this.words = NO_WORDS;
    this.position = 0;
  }

  /** How many words are still to be read. */
  unread(): number {
    requireLittleEndian();
    return this.words.length - this.position;
  }

  /** The next word, moving on by `step` words. */
  take(step: number): number {
    if (this.position >= this.words.length) this.refill();
    const position = this.position;
    this.position = position + step;
    return this.words[position];
  }

  private refill(): void {
    requireLittleEndian();
    this.words = this.source.fill();
    this.position = 0;
  }
}
