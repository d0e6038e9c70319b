import { detach, warningOfSurplus } from '../../src/api/detach.ts';
import { invalid } from '../../src/api/errors.ts';
import { checkDraws } from '../../src/api/helper-draws.ts';
import type { Integer } from '../../src/api/integers.ts';
import { checkSurplus } from '../../src/api/surplus.ts';
import type { Draws } from '../../src/api/types.ts';
import { addJSONWarning } from '../../src/api/unsaved.ts';
import { checkWritable, listOf } from '../../src/sequences/lists.ts';
import { shuffle } from '../../src/sequences/shuffle.ts';
import type { Items, List, Untyped, WritableList } from '../../src/sequences/types.ts';
import { int, int32Incl, int64Incl, intIncl } from './base-integers.ts';

/**
 * The random calls of Jane Street's Base and Core. Each works detached. A bad argument throws
 * `InvalidArgument` and draws nothing.
 */
export interface BaseRandom
  extends Pick<Draws, 'bits' | 'bits64' | 'bool' | 'int32' | 'int64' | 'nativeint'> {
  /** An integer in [0, bound). Throws unless `bound` is an integer in [1, 2^53). */
  int(bound: number): number;
  /** An integer in [0, bound). Throws unless `bound` is in [1, 2^62). */
  int(bound: bigint): bigint;
  /** An integer in [lo, hi]. Throws unless both are safe integers and lo ≤ hi. */
  intIncl(lo: number, hi: number): number;
  /** An integer in [lo, hi]. Throws unless −2^62 ≤ lo ≤ hi < 2^62. */
  intIncl(lo: bigint, hi: bigint): bigint;
  /** An integer in [lo, hi]. Throws unless both are integers and −2^31 ≤ lo ≤ hi < 2^31. */
  int32Incl(lo: number, hi: number): number;
  /** An integer in [lo, hi]. Throws unless −2^63 ≤ lo ≤ hi < 2^63, as bigints or safe integers. */
  int64Incl(lo: Integer, hi: Integer): bigint;
  /** The same as `int64Incl`, as on 64-bit OCaml. */
  nativeintIncl(lo: Integer, hi: Integer): bigint;
  /** `bound`, which defaults to 1, times a fraction in [0, 1). Throws unless it is a `number`. */
  float(bound?: number): number;
  /** `lo + float(hi - lo)`. Throws unless both are a `number`, and if lo > hi. */
  floatRange(lo: number, hi: number): number;
  /** A character with a code in [0, 256). */
  char(): string;
  /** A character with a code in [0, 128). */
  ascii(): string;
  /** `Array.permute`: shuffles `items` in place and gives it back. Throws as `shuffle` does. */
  permuteArray<L extends WritableList>(items: L): L;
  /** @deprecated This changes a `readonly` array, and throws for a string. Use `permuteArray([...items])`. */
  permuteArray<L extends List>(items: L): L;
  /** `List.permute`: a new array in a random order. Throws as `shuffled` does. */
  permuteList<T = Untyped>(items: Items<T>): T[];
  /** `random_element_exn` of a list or array: one of `items`. Throws as `choice` does. */
  randomElement<T = Untyped>(items: Items<T>): T;
}

function meantBy(name: string): string {
  if (name === 'float') return 'floatRange(lo, hi)';
  return /int\d*$/.test(name) ? `${name}Incl(lo, hi)` : '';
}

function fraction(random: Draws): number {
  for (;;) {
    const value = (random.bits() / 0x40000000 + random.bits()) / 0x40000000;
    if (value < 1) return value;
  }
}

/**
 * Base's calls on the stream of `random`. `Base.Random.init s` is `random.init(s)`. Throws
 * `InvalidArgument` unless `random` is a module or a state.
 */
export function base(random: Draws): BaseRandom {
  checkSurplus('base', arguments, 1);
  checkDraws('base', random, 'every method of Draws');
  const calls: BaseRandom = {
    bits: () => random.bits(),
    bits64: () => random.bits64(),
    bool: () => random.bool(),
    int32: (bound) => random.int32(bound),
    int64: (bound) => random.int64(bound),
    nativeint: (bound) => random.nativeint(bound),
    int: <I extends Integer>(bound: I) => int(random, bound) as I,
    intIncl: <I extends Integer>(lo: I, hi: I) => intIncl(random, lo, hi) as I,
    int32Incl: (lo, hi) => int32Incl(random, lo, hi),
    int64Incl: (lo, hi) => int64Incl('Base.Random.int64_incl', random, lo, hi),
    nativeintIncl: (lo, hi) => int64Incl('Base.Random.nativeint_incl', random, lo, hi),
    float(bound?: number) {
      if (bound === undefined || typeof bound === 'number') return fraction(random) * (bound ?? 1);
      throw invalid('Base.Random.float', 'a number', bound);
    },
    floatRange(lo: number, hi: number) {
      if (typeof lo !== 'number' || typeof hi !== 'number' || lo > hi) {
        throw invalid('Base.Random.float_range', 'numbers with lo <= hi', lo, hi);
      }
      return lo + fraction(random) * (hi - lo);
    },
    char: () => String.fromCharCode(random.int(256)),
    ascii: () => String.fromCharCode(random.int(128)),
    permuteArray<L extends List>(items: L) {
      checkWritable('Base.Array.permute', items, 'permute a copy');
      return shuffle(random, items);
    },
    permuteList(items) {
      const copy = Array.from(listOf('Base.List.permute', 'items', items, 0));
      if (copy.length !== 2) return shuffle(random, copy);
      return random.bool() ? copy.reverse() : copy;
    },
    randomElement(items) {
      const list = listOf('Base.List.random_element_exn', 'items', items, 1);
      return list[int(random, list.length) as number];
    },
  };
  const checked = warningOfSurplus(calls, (name, call) =>
    detach(name, call, call.length, `base(r).${name}`, meantBy(name)),
  );
  return addJSONWarning(checked, 'base(r)', 'save r itself');
}
