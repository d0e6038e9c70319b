import type { Rules } from '../rules/rules.ts';
import type { Source } from '../rules/source.ts';
import { invalid } from './errors.ts';
import { fillBytes, fillFloat, fillInt } from './fills.ts';
import { type Integer, isInt32, isIntBound } from './integers.ts';
import type { Draws, NumberArray } from './types.ts';
import { bits64, fullInt, int64, int64InRange, intInRange } from './wide-calls.ts';

/** The key of the method through which this package reaches the rules of a state or module. */
export const RULES: unique symbol = /* @__PURE__ */ Symbol('rules');

/** The public draws: each checks its arguments and asks the rules. `Draws` documents them. */
export class CheckedDraws<S extends Source = Source> implements Draws {
  readonly #rules: Rules<S>;

  constructor(rules: Rules<S>) {
    this.#rules = rules;
  }

  [RULES](): Rules<S> {
    return this.#rules;
  }

  bits(): number {
    return this.#rules.bits();
  }

  int(bound: number): number {
    // Spelt out, here and in `intInRange`: even an inlined helper costs a check at each call.
    if (typeof bound === 'number' && (bound | 0) === bound && bound > 0 && bound <= 0x3fffffff) {
      return this.#rules.int(bound);
    }
    throw invalid('Random.int', 'an integer in [1, 2^30) (fullInt takes more)', bound);
  }

  fullInt(bound: number): number;
  fullInt(bound: bigint): bigint;
  fullInt(bound: Integer): Integer {
    return isIntBound(bound) ? this.#rules.int(bound) : fullInt(this.#rules, bound);
  }

  intInRange(min: number, max: number): number;
  intInRange(min: bigint, max: bigint): bigint;
  intInRange(min: Integer, max: Integer): Integer {
    if (typeof min === 'number' && typeof max === 'number') {
      const first = min | 0;
      const last = max | 0;
      if (first === min && last === max && first >= -0x40000000 && last <= 0x3fffffff) {
        const span = last - first + 1;
        if (span > 0 && span <= 0x3fffffff) return (first + this.#rules.int(span | 0)) | 0;
      }
    }
    return intInRange(this.#rules, min, max);
  }

  int32(bound: number): number {
    if (isInt32(bound) && bound > 0) return this.#rules.narrowRange('sized', 0, bound - 1);
    throw invalid('Random.int32', 'an integer in [1, 2^31)', bound);
  }

  int32InRange(min: number, max: number): number {
    if (isInt32(min) && isInt32(max) && min <= max) {
      return this.#rules.narrowRange('sized', min, max);
    }
    throw invalid('Random.int32_in_range', 'min <= max, integers in [-2^31, 2^31)', min, max);
  }

  int64(bound: Integer): bigint {
    return int64('Random.int64', this.#rules, bound);
  }

  int64InRange(min: Integer, max: Integer): bigint {
    return int64InRange('Random.int64_in_range', this.#rules, min, max);
  }

  nativeint(bound: Integer): bigint {
    return int64('Random.nativeint', this.#rules, bound);
  }

  nativeintInRange(min: Integer, max: Integer): bigint {
    return int64InRange('Random.nativeint_in_range', this.#rules, min, max);
  }

  float(bound = 1): number {
    if (typeof bound === 'number') return this.#rules.unit() * bound;
    throw invalid('Random.float', 'a number', bound);
  }

  bool(): boolean {
    return this.#rules.bool();
  }

  bits32(): number {
    return this.#rules.bits32();
  }

  bits64(): bigint {
    return bits64('Random.bits64', this.#rules);
  }

  nativebits(): bigint {
    return bits64('Random.nativebits', this.#rules);
  }

  fillInt<A extends NumberArray>(array: A, bound: number): A {
    fillInt(this.#rules, array, bound);
    return array;
  }

  fillFloat<A extends number[] | Float64Array>(array: A, bound = 1): A {
    fillFloat(this.#rules, array, bound);
    return array;
  }

  fillBytes<A extends Uint8Array>(bytes: A): A {
    fillBytes(this.#rules, bytes);
    return bytes;
  }
}
