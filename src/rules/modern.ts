import { Rules } from './rules.ts';
import type { Source } from './source.ts';
import { type Purpose, result, type Wide } from './wide.ts';

/** The rules of OCaml 5.2 and later, over a source of whole 32-bit or 64-bit words. */
export class ModernRules<S extends Source = Source> extends Rules<S> {
  bool(): boolean {
    // The top bit of the source's own word, which for a 64-bit source is in its second half.
    if (this.stride === 2) this.take(1);
    return this.take(1) < 0;
  }

  fraction(words: Int32Array, at: number): number {
    return (words[at + 1] >>> 0) / 0x100000000 + (words[at] >>> 11) / 0x20000000000000;
  }

  override plainFloat(): number {
    for (;;) {
      const value = super.plainFloat();
      if (value > 0) return value;
    }
  }

  bits32(): number {
    return this.take(this.stride);
  }

  draw31(purpose: Purpose): number {
    return purpose === 'sized' ? this.bits32() >>> 1 : this.bits32() & 0x7fffffff;
  }

  candidate(_purpose: Purpose, width: 31 | 32): number {
    return width === 31 ? (this.bits32() << 1) >> 1 : this.bits32();
  }

  draw64(purpose: Purpose): Wide {
    const low = this.take(1);
    const high = this.take(1);
    result.low = purpose === 'sized' ? (low >>> 1) | (high << 31) : low;
    result.high = purpose === 'sized' ? high >>> 1 : high;
    return result;
  }
}
