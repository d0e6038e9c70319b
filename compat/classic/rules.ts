import { Rules } from '../../src/rules/rules.ts';
import type { SavableSource } from '../../src/rules/source.ts';
import { type Purpose, result, type Wide } from '../../src/rules/wide.ts';

/** The rules of OCaml 4, over a source of 30 bits a word. */
export class ClassicRules extends Rules<SavableSource> {
  bool(): boolean {
    return (this.take(1) & 1) === 0;
  }

  fraction(words: Int32Array, at: number): number {
    return (words[at] / 0x40000000 + words[at + 1]) / 0x40000000;
  }

  bits32(): number {
    return (this.take(1) >> 14) | ((this.take(1) >> 14) << 16);
  }

  draw31(purpose: Purpose): number {
    if (purpose === 'range') return this.draw64(purpose).low & 0x7fffffff;
    const first = this.take(1);
    const second = this.take(1);
    return purpose === 'sized'
      ? first | ((second & 1) << 30)
      : (first >> 15) | ((second >> 14) << 15);
  }

  candidate(purpose: Purpose, width: 31 | 32): number {
    return purpose === 'range' && width === 32 ? this.draw64(purpose).low : this.bits32();
  }

  draw64(purpose: Purpose): Wide {
    const first = this.take(1);
    const second = this.take(1);
    const third = this.take(1);
    if (purpose === 'sized') {
      // 30 + 30 + 3 bits.
      result.low = first | (second << 30);
      result.high = (second >> 2) | ((third & 7) << 28);
    } else if (purpose === 'fullInt') {
      // The top 20 + 21 + 21 bits.
      result.low = (first >> 10) | ((second >> 9) << 20);
      result.high = (second >> 21) | ((third >> 9) << 9);
    } else {
      // The top 21 + 21 + 22 bits.
      result.low = (first >> 9) | ((second >> 9) << 21);
      result.high = (second >> 20) | ((third >> 8) << 10);
    }
    return result;
  }
}

/** The rules of OCaml 3, whose `float` makes three draws. */
export class EarlyClassicRules extends ClassicRules {
  protected override readonly fractionWords: number = 3;

  override fraction(words: Int32Array, at: number): number {
    return (super.fraction(words, at) + words[at + 2]) / 0x40000000;
  }
}
