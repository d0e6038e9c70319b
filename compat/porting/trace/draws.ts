// The draws and states that report to a checker.
import type { Integer } from '../../../src/api/integers.ts';
import type { OwnDraws, SplittableState, State } from '../../../src/api/types.ts';
import { askTheSame, getTheSame, OCAML_NAMES, type TracedCall } from './calls.ts';
import type { Checker } from './checker.ts';
import { withPlaces } from './places.ts';

/** `split`, if `plain` has it. */
function tracedSplit(checker: Checker, plain: OwnDraws): { split?(): State } {
  if (!('split' in plain)) return {};
  return withPlaces({
    split(): State {
      checker.check({ name: 'split', args: [] }, () => true);
      return tracedState(checker, (plain as SplittableState).split());
    },
  });
}

/** The draws, fills and any `split` of `plain`, checked. `copy` gives a state with its future. */
export function tracedDraws(checker: Checker, plain: OwnDraws, copy: () => State): OwnDraws {
  const onState = !('State' in plain);

  /** Gives `make()`, if it is what OCaml's `draw` got. */
  function checked<R>(draw: keyof OwnDraws, args: Integer[], make: () => R, isFill = false): R {
    // A fill has moved the state already.
    const before = checker.pairs && !isFill ? copy() : undefined;
    const result = checker.attempt(make, args);
    const call = {
      name: OCAML_NAMES.get(draw) as string,
      args: args.map(String),
      result: `${result}`,
      onState,
    };
    const agrees = (entry: TracedCall): boolean =>
      askTheSame(entry, call) && getTheSame(entry, call);
    checker.check(call, agrees, before);
    return result;
  }

  /** The array may round or cut its items, so after a fill its draws are made again, singly. */
  function filled<A extends { length: number }>(
    fill: () => A,
    itemsPerDraw: number,
    again: (before: State) => void,
  ): A {
    const before = copy();
    const array = fill();
    for (let i = 0; i < array.length; i += itemsPerDraw) again(before);
    return array;
  }

  const draws = withPlaces<OwnDraws>({
    bits: () => checked('bits', [], () => plain.bits()),
    int: (bound) => checked('int', [bound], () => plain.int(bound)),
    fullInt: <I extends Integer>(bound: I) =>
      checked('fullInt', [bound], () => plain.fullInt(bound as number) as I),
    intInRange: <I extends Integer>(min: I, max: I) =>
      checked('intInRange', [min, max], () => plain.intInRange(min as number, max as number) as I),
    int32: (bound) => checked('int32', [bound], () => plain.int32(bound)),
    int32InRange: (min, max) =>
      checked('int32InRange', [min, max], () => plain.int32InRange(min, max)),
    int64: (bound) => checked('int64', [bound], () => plain.int64(bound)),
    int64InRange: (min, max) =>
      checked('int64InRange', [min, max], () => plain.int64InRange(min, max)),
    nativeint: (bound) => checked('nativeint', [bound], () => plain.nativeint(bound)),
    nativeintInRange: (min, max) =>
      checked('nativeintInRange', [min, max], () => plain.nativeintInRange(min, max)),
    float: (bound) => checked('float', [bound ?? 1], () => plain.float(bound)),
    bool: () => checked('bool', [], () => plain.bool()),
    bits32: () => checked('bits32', [], () => plain.bits32()),
    bits64: () => checked('bits64', [], () => plain.bits64()),
    nativebits: () => checked('nativebits', [], () => plain.nativebits()),
    fillInt: (array, bound) =>
      filled(
        () => plain.fillInt(array, bound),
        1,
        (r) => checked('int', [bound], () => r.int(bound), true),
      ),
    fillFloat: (array, bound) =>
      filled(
        () => plain.fillFloat(array, bound),
        1,
        (r) => checked('float', [bound ?? 1], () => r.float(bound), true),
      ),
    fillBytes: (bytes) =>
      filled(
        () => plain.fillBytes(bytes),
        4,
        (r) => checked('bits32', [], () => r.bits32(), true),
      ),
  });
  return { ...draws, ...tracedSplit(checker, plain) };
}

/** A state that draws from `plain`, and is checked. So are its copies and children. */
export function tracedState(checker: Checker, plain: State): State {
  const state: State = {
    ...tracedDraws(checker, plain, () => plain.copy()),
    copy: () => tracedState(checker, plain.copy()),
    toBinaryString: () => plain.toBinaryString(),
    toJSON: () => plain.toJSON(),
  };
  // As on any state, only what deep equality should compare is enumerable.
  for (const key of Object.keys(state)) Object.defineProperty(state, key, { enumerable: false });
  for (const key of Reflect.ownKeys(plain)) {
    Object.defineProperty(state, key, { enumerable: true, get: () => Reflect.get(plain, key) });
  }
  return state;
}
