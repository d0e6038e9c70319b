import { requireLittleEndian } from '../platform/bytes.ts';
import type { Source } from './source.ts';
import { Wide } from './wide.ts';
import { wideBelow, wideRange } from './wide-rules.ts';

/**
 * Which call wants raw bits, since OCaml gathers them differently for each: `fullInt`,
 * `intInRange`, or the `int32` and `int64` calls.
 */
export type Purpose = 'fullInt' | 'range' | 'sized';

/** Where every 64-bit result is left. It is valid until the next draw from any state. */
export const result: Wide = /* @__PURE__ */ new Wide();

const NO_WORDS: Int32Array = /* @__PURE__ */ new Int32Array(0);

/**
 * Turns a source's words into numbers, as docs/streams.md defines. This class has what all engines
 * share; the modern and classic rules say how raw bits are gathered. Arguments are not checked here.
 *
 * The buffer lives here and not in the source, so that a draw runs the same code on every engine.
 */
export abstract class Rules<S extends Source = Source> {
  source: S;
  words: Int32Array = NO_WORDS;
  position = 0;
  /** The words that one narrow draw uses up: 2 for a 64-bit source, else 1. */
  readonly stride: number;
  /** The words that one `float` uses up. */
  readonly fractionWords: number = 2;

  constructor(source: S, stride: number) {
    this.source = source;
    this.stride = stride;
  }

  abstract bool(): boolean;
  /** The fraction that `fractionWords` words make, from `words[at]` on. */
  abstract fraction(words: Int32Array, at: number): number;
  abstract bits32(): number;
  /** 31 unsigned bits, to be reduced to a bound. */
  abstract draw31(purpose: Purpose): number;
  /** A signed candidate for a range of `width` bits that is too wide to reduce. */
  abstract candidate(purpose: Purpose, width: 31 | 32): number;
  /** 64 raw bits, left in `result`. Those for `'range'` are `bits64`. */
  abstract draw64(purpose: Purpose): Wide;

  /** Reads from `source` from now on. */
  attach(source: S): void {
    this.source = source;
    this.words = NO_WORDS;
    this.position = 0;
  }

  /** Replaces the used-up buffer. */
  refill(): void {
    requireLittleEndian();
    this.words = this.source.fill();
    this.position = 0;
  }

  /** How many whole draws of `size` words the buffer still holds. */
  buffered(size: number): number {
    return Math.floor((this.words.length - this.position) / size);
  }

  /** The next word, moving on by `step` words. */
  take(step: number): number {
    if (this.position >= this.words.length) this.refill();
    const position = this.position;
    this.position = position + step;
    return this.words[position];
  }

  /** 30 unsigned bits. */
  bits(): number {
    return this.take(this.stride) & 0x3fffffff;
  }

  /**
   * Uniform in [0, bound), for 0 < bound < 2^30.
   *
   * The draws fall into runs of `bound` values, and each whole run gives every result once. Only
   * the last run may be cut short, which would favour small results, so a draw in it is rejected.
   */
  plainInt(bound: number): number {
    for (;;) {
      const draw = this.bits();
      const value = draw % bound;
      if (draw - value <= 0x40000000 - bound) return value;
    }
  }

  /** `plainInt`, with a short cut for a buffered draw that is too small to be in the last run. */
  int(bound: number): number {
    const { words, position } = this;
    if (position < words.length) {
      const draw = words[position] & 0x3fffffff;
      if (draw <= 0x40000000 - bound) {
        this.position = (position + this.stride) | 0;
        return draw % (bound >>> 0);
      }
    }
    return this.plainInt(bound) | 0;
  }

  /** `float(1)`, from words that may lie in two buffers. */
  plainUnit(): number {
    return this.fraction(
      new Int32Array(this.fractionWords).map(() => this.take(1)),
      0,
    );
  }

  /** `plainUnit`, with a short cut for a buffered fraction other than 0. */
  unit(): number {
    const { words, position } = this;
    const end = (position + this.fractionWords) | 0;
    if (end <= words.length) {
      const value = this.fraction(words, position);
      if (value > 0) {
        this.position = end;
        return value;
      }
    }
    // The plus tells the compiler that both ways give a double, so that it boxes neither.
    return +this.plainUnit();
  }

  /** Uniform in [min, max], both of 32 bits. It rejects as `plainInt` does. */
  narrowRange(purpose: Purpose, min: number, max: number): number {
    const span = max - min + 1;
    const width = purpose === 'range' && min >= -0x40000000 && max < 0x40000000 ? 31 : 32;
    if (width === 31 && span < 0x40000000) return min + this.int(span);
    for (;;) {
      if (width === 32 && span < 0x80000000) {
        const draw = this.draw31(purpose);
        const value = draw % (span | 0);
        if (draw - value <= 0x80000000 - span) return min + value;
      } else {
        const value = this.candidate(purpose, width);
        if (value >= min && value <= max) return value;
      }
    }
  }

  /** Uniform in [0, bound), for 0 < bound < 2^62. */
  fullInt(bound: Wide): Wide {
    if (!bound.isInt32()) return wideBelow(this, 'fullInt', bound);
    const { low } = bound;
    return result.set(
      0,
      low < 0x40000000 ? this.int(low) : this.narrowRange('fullInt', 0, low - 1),
    );
  }

  /** Uniform in [min, max], both of 63 bits. */
  intInRange(min: Wide, max: Wide): Wide {
    return min.isInt32() && max.isInt32()
      ? result.set(0, this.narrowRange('range', min.low, max.low))
      : wideRange(this, 'range', min, max);
  }
}
