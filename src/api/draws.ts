import type { Rules } from '../rules/rules.ts';
import type { Source } from '../rules/source.ts';
import { invalid } from './errors.ts';
import { fillBytes, fillFloat, fillInt } from './fills.ts';
import { type Integer, isInt32 } from './integers.ts';
import { calledOn, link, original, tellOfChange } from './receiver.ts';
import type { Draws, FloatArray, NumberArray, OwnDraws } from './types.ts';
import { bits64, fullInt, int64, int64InRange, intInRange } from './wide-calls.ts';

/**
 * The key of the method through which this package reaches the rules of a state or module. Copies of
 * the package share it, so its number must go up if the methods of `Rules` change.
 */
export const RULES: unique symbol = /* @__PURE__ */ Symbol.for('ocaml-random rules 1');

function rulesOf(receiver: CheckedDraws, name: keyof Draws, args: IArguments): Rules {
  calledOn(receiver, name, args);
  return receiver[RULES]();
}

/**
 * The public draws: each checks its arguments and asks the rules. `Draws` documents them.
 *
 * Each starts with the same test for a plain, correct call. It is spelt out, as are the checks of the
 * commonest calls, since the compiler then folds it away, while even an inlined helper costs a check.
 */
export class CheckedDraws<S extends Source = Source> implements OwnDraws {
  readonly #rules: Rules<S>;

  /** Unless it is `comparable`, it is deep-equal to nothing else. */
  constructor(rules: Rules<S>, comparable = false) {
    this.#rules = rules;
    link(this, !comparable);
  }

  /** Whoever asks through a proxy is taken to move the state. */
  [RULES](): Rules<S> {
    if (#rules in this) return this.#rules;
    const draws = original<CheckedDraws<S>>(this, 'Random');
    tellOfChange(this, draws);
    return draws.#rules;
  }

  bits(): number {
    const rules =
      arguments.length <= 0 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'bits', arguments);
    return rules.bits();
  }

  int(bound: number): number {
    const rules =
      arguments.length <= 1 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'int', arguments);
    if (typeof bound === 'number' && (bound | 0) === bound && bound > 0 && bound <= 0x3fffffff) {
      return rules.int(bound);
    }
    throw invalid('Random.int', 'an integer in [1, 2^30) (fullInt takes more)', bound);
  }

  fullInt<I extends Integer>(bound: I): I;
  fullInt(bound: Integer): Integer {
    const rules =
      arguments.length <= 1 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'fullInt', arguments);
    if (typeof bound === 'number' && (bound | 0) === bound && bound > 0 && bound <= 0x3fffffff) {
      return rules.int(bound);
    }
    return fullInt(rules, bound);
  }

  intInRange<I extends Integer>(min: I, max: I): I;
  intInRange(min: Integer, max: Integer): Integer {
    const rules =
      arguments.length <= 2 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'intInRange', arguments);
    if (typeof min === 'number' && typeof max === 'number') {
      const first = min | 0;
      const last = max | 0;
      if (first === min && last === max && first >= -0x40000000 && last <= 0x3fffffff) {
        const span = last - first + 1;
        if (span > 0 && span <= 0x3fffffff) return (first + rules.int(span | 0)) | 0;
      }
    }
    return intInRange(rules, min, max);
  }

  int32(bound: number): number {
    const rules =
      arguments.length <= 1 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'int32', arguments);
    if (isInt32(bound) && bound > 0) return rules.narrowRange('sized', 0, bound - 1);
    throw invalid('Random.int32', 'an integer in [1, 2^31)', bound);
  }

  int32InRange(min: number, max: number): number {
    const rules =
      arguments.length <= 2 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'int32InRange', arguments);
    if (isInt32(min) && isInt32(max) && min <= max) return rules.narrowRange('sized', min, max);
    throw invalid('Random.int32_in_range', 'min <= max, integers in [-2^31, 2^31)', min, max);
  }

  int64(bound: Integer): bigint {
    const rules =
      arguments.length <= 1 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'int64', arguments);
    return int64('Random.int64', rules, bound);
  }

  int64InRange(min: Integer, max: Integer): bigint {
    const rules =
      arguments.length <= 2 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'int64InRange', arguments);
    return int64InRange('Random.int64_in_range', rules, min, max);
  }

  nativeint(bound: Integer): bigint {
    const rules =
      arguments.length <= 1 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'nativeint', arguments);
    return int64('Random.nativeint', rules, bound);
  }

  nativeintInRange(min: Integer, max: Integer): bigint {
    const rules =
      arguments.length <= 2 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'nativeintInRange', arguments);
    return int64InRange('Random.nativeint_in_range', rules, min, max);
  }

  float(bound?: number): number {
    const rules =
      arguments.length <= 1 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'float', arguments);
    const scale = bound === undefined ? 1 : bound;
    if (typeof scale === 'number') return rules.unit() * scale;
    throw invalid('Random.float', 'a number', bound);
  }

  bool(): boolean {
    const rules =
      arguments.length <= 0 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'bool', arguments);
    return rules.bool();
  }

  bits32(): number {
    const rules =
      arguments.length <= 0 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'bits32', arguments);
    return rules.bits32();
  }

  bits64(): bigint {
    const rules =
      arguments.length <= 0 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'bits64', arguments);
    return bits64('Random.bits64', rules);
  }

  nativebits(): bigint {
    const rules =
      arguments.length <= 0 && this && #rules in this
        ? this.#rules
        : rulesOf(this, 'nativebits', arguments);
    return bits64('Random.nativebits', rules);
  }

  fillInt<A extends NumberArray>(array: A, bound: number): A {
    fillInt(rulesOf(this, 'fillInt', arguments), array, bound);
    return array;
  }

  fillFloat<A extends FloatArray>(array: A, bound?: number): A {
    fillFloat(rulesOf(this, 'fillFloat', arguments), array, bound);
    return array;
  }

  fillBytes<A extends Uint8Array>(bytes: A): A {
    fillBytes(rulesOf(this, 'fillBytes', arguments), bytes);
    return bytes;
  }
}
