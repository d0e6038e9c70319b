import type { Rules } from '../rules/rules.ts';
import type { Source } from '../rules/source.ts';
import { invalid } from './errors.ts';
import { fillBytes, fillFloat, fillInt } from './fills.ts';
import { type Integer, isInt32 } from './integers.ts';
import { link, original, tellOfChange } from './receiver.ts';
import { warnOfSurplus } from './surplus.ts';
import type { Draws, FloatArray, NumberArray, OwnDraws } from './types.ts';
import { bits64, fullInt, int64, int64InRange, intInRange } from './wide-calls.ts';

/**
 * The key of the method through which this package reaches the rules of a state or module. Copies of
 * the package share it, so its number must go up if the methods of `Rules` change.
 */
export const RULES: unique symbol = /* @__PURE__ */ Symbol.for('ocaml-random rules 1');

/**
 * The rules for a call of the method `name`, which throws if it is detached. `surplus` is its arguments if they
 * are too many: JavaScriptCore would build them for every call that passed them on.
 */
function rulesFor(
  receiver: CheckedDraws,
  name: keyof Draws,
  surplus: IArguments | false,
  items?: number,
): Rules {
  if (surplus) warnOfSurplus(name, surplus);
  return (receiver?.[RULES] ? receiver : original(receiver, name))[RULES](name, items);
}

/**
 * The public draws: each checks its arguments and asks the rules. `Draws` documents them.
 *
 * The four that loops and helpers lean on first test for a plain call themselves. The compiler folds that
 * away, while `rulesFor` costs them a sixth of their time.
 */
export class CheckedDraws<S extends Source = Source> implements OwnDraws {
  readonly #rules: Rules<S>;

  /** Unless it is `comparable`, it is deep-equal to nothing else. */
  constructor(rules: Rules<S>, comparable = false) {
    this.#rules = rules;
    link(this, !comparable);
  }

  /** Whoever asks through a proxy is taken to move the state. A draw passes its name, and a fill its length. */
  [RULES](name = 'Random', _items?: number): Rules<S> {
    if (#rules in this) return this.#rules;
    const draws = original<CheckedDraws<S>>(this, name);
    tellOfChange(this, draws);
    return draws.#rules;
  }

  bits(): number {
    return rulesFor(this, 'bits', arguments.length > 0 && arguments).bits();
  }

  int(bound: number): number {
    const rules =
      arguments.length <= 1 && this && #rules in this
        ? this.#rules
        : rulesFor(this, 'int', arguments.length > 1 && arguments);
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
        : rulesFor(this, 'fullInt', arguments.length > 1 && arguments);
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
        : rulesFor(this, 'intInRange', arguments.length > 2 && arguments);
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
    const rules = rulesFor(this, 'int32', arguments.length > 1 && arguments);
    if (isInt32(bound) && bound > 0) return rules.narrowRange('sized', 0, bound - 1);
    throw invalid('Random.int32', 'an integer in [1, 2^31)', bound);
  }

  int32InRange(min: number, max: number): number {
    const rules = rulesFor(this, 'int32InRange', arguments.length > 2 && arguments);
    if (isInt32(min) && isInt32(max) && min <= max) return rules.narrowRange('sized', min, max);
    throw invalid('Random.int32_in_range', 'min <= max, integers in [-2^31, 2^31)', min, max);
  }

  int64(bound: Integer): bigint {
    return int64('Random.int64', rulesFor(this, 'int64', arguments.length > 1 && arguments), bound);
  }

  int64InRange(min: Integer, max: Integer): bigint {
    return int64InRange(
      'Random.int64_in_range',
      rulesFor(this, 'int64InRange', arguments.length > 2 && arguments),
      min,
      max,
    );
  }

  nativeint(bound: Integer): bigint {
    return int64(
      'Random.nativeint',
      rulesFor(this, 'nativeint', arguments.length > 1 && arguments),
      bound,
    );
  }

  nativeintInRange(min: Integer, max: Integer): bigint {
    return int64InRange(
      'Random.nativeint_in_range',
      rulesFor(this, 'nativeintInRange', arguments.length > 2 && arguments),
      min,
      max,
    );
  }

  float(bound?: number): number {
    const rules =
      arguments.length <= 1 && this && #rules in this
        ? this.#rules
        : rulesFor(this, 'float', arguments.length > 1 && arguments);
    const scale = bound === undefined ? 1 : bound;
    if (typeof scale === 'number') return rules.unit() * scale;
    throw invalid('Random.float', 'a number', bound);
  }

  bool(): boolean {
    return rulesFor(this, 'bool', arguments.length > 0 && arguments).bool();
  }

  bits32(): number {
    return rulesFor(this, 'bits32', arguments.length > 0 && arguments).bits32();
  }

  bits64(): bigint {
    return bits64('Random.bits64', rulesFor(this, 'bits64', arguments.length > 0 && arguments));
  }

  nativebits(): bigint {
    return bits64(
      'Random.nativebits',
      rulesFor(this, 'nativebits', arguments.length > 0 && arguments),
    );
  }

  fillInt<A extends NumberArray>(array: A, bound: number): A {
    fillInt(
      rulesFor(this, 'fillInt', arguments.length > 2 && arguments, array?.length),
      array,
      bound,
    );
    return array;
  }

  fillFloat<A extends FloatArray>(array: A, bound?: number): A {
    fillFloat(
      rulesFor(this, 'fillFloat', arguments.length > 2 && arguments, array?.length),
      array,
      bound,
    );
    return array;
  }

  fillBytes<A extends Uint8Array>(bytes: A): A {
    fillBytes(rulesFor(this, 'fillBytes', arguments.length > 1 && arguments, bytes?.length), bytes);
    return bytes;
  }
}
