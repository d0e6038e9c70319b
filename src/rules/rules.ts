import { WordBuffer } from './buffer.ts';
import type { Source } from './source.ts';
import { type Purpose, result, type Wide } from './wide.ts';
import { wideBelow, wideRange } from './wide-rules.ts';

/** A typed array of numbers. Writing to one runs no other code. */
type Numbers = { readonly length: number; [index: number]: number };

/** The words of one fraction that is not read straight from a buffer. */
const gathered: Int32Array = /* @__PURE__ */ new Int32Array(3);

/**
 * Turns a source's words into numbers, as docs/specification.md defines. This class has what all engines
 * share; the modern and classic rules say how raw bits are gathered. Arguments are not checked here.
 */
export abstract class Rules<S extends Source = Source> extends WordBuffer<S> {
  /** The words that one `float` uses up. */
  protected readonly fractionWords: number = 2;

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
        // With both sides known to be unsigned, V8 leaves out its checks for a negative remainder.
        return draw % (bound >>> 0);
      }
    }
    // Here and below, `| 0` tells V8 that the value is a 32-bit integer, so that it checks for no overflow.
    return this.plainInt(bound) | 0;
  }

  /** Sets each item to `int(bound)`. `plainInt` refills and rejects; in between, `int`'s short cut runs. */
  fillInt(array: Numbers, bound: number): void {
    // Nudged up, so that a draw times it, cut to an integer, is exactly their quotient. With one bound
    // for many draws, that is faster than dividing.
    const inverse = 1.000000000001 / bound;
    const { length } = array;
    for (let i = 0; i < length; ) {
      array[i++] = this.plainInt(bound);
      let { words, position, stride } = this;
      for (const end = Math.min(length, i + this.unread() / stride) | 0; i < end; i++) {
        const draw = words[position] & 0x3fffffff;
        if (draw > 0x40000000 - bound) break;
        array[i] = (draw - Math.imul(draw * inverse, bound)) | 0;
        position = (position + stride) | 0;
      }
      this.position = position;
    }
  }

  /** `float(1)`, from words that may lie in two buffers. */
  plainFloat(): number {
    // All are taken first, since a user's generator may make draws of its own during a refill.
    const first = this.take(1);
    const second = this.take(1);
    gathered[2] = this.fractionWords > 2 ? this.take(1) : 0;
    gathered[0] = first;
    gathered[1] = second;
    return this.fraction(gathered, 0);
  }

  /** `plainFloat`, with a short cut for a buffered fraction other than 0. */
  float(): number {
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
    return +this.plainFloat();
  }

  /** Sets each item to `float() * bound`, in the way of `fillInt`. */
  fillFloat(array: Numbers, bound: number): void {
    const { length } = array;
    for (let i = 0; i < length; ) {
      array[i++] = this.float() * bound;
      let { words, position, fractionWords } = this;
      for (const end = Math.min(length, i + this.unread() / fractionWords) | 0; i < end; i++) {
        const value = this.fraction(words, position);
        if (!(value > 0)) break;
        array[i] = value * bound;
        position = (position + fractionWords) | 0;
      }
      this.position = position;
    }
  }

  /** Writes `bits32` draws, little-endian. */
  fillBytes(bytes: Uint8Array): void {
    for (let i = 0; i < bytes.length; i += 4) {
      // A typed array ignores writes past its end, which drops the rest of the last draw.
      const word = this.bits32();
      bytes[i] = word;
      bytes[i + 1] = word >> 8;
      bytes[i + 2] = word >> 16;
      bytes[i + 3] = word >> 24;
    }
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

  /** Uniform in [0, bound), for a safe integer `bound` ≥ 1. */
  fullInt(bound: number): number {
    return bound < 0x40000000 ? this.int(bound) : this.wideFullInt(result.set(0, bound)).toNumber();
  }

  /** Uniform in [0, bound), for 0 < bound < 2^62. */
  wideFullInt(bound: Wide): Wide {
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
