import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../src/index.ts';
import { classicStateOf, ENGINES, expectInvalid, times } from '../../support/engines.js';
import { position, skip } from '../../support/programs.js';

const LARGEST_BOUNDS = [
  [Int8Array, 128],
  [Uint8Array, 256],
  [Uint8ClampedArray, 256],
  [Int16Array, 2 ** 15],
  [Uint16Array, 2 ** 16],
  [Float32Array, 2 ** 24 + 1],
  [Int32Array, 2 ** 30 - 1],
  [Uint32Array, 2 ** 30 - 1],
  [Float64Array, 2 ** 30 - 1],
];

const memory = fc.constantFrom(ArrayBuffer, SharedArrayBuffer);

describe.each(ENGINES)('%s', (_, module) => {
  /** Checks `fill` against `singles`, on a view one item into its memory, from any position. */
  function expectSameAsSingles(Type, fill, singles, numRuns = 15) {
    fc.assert(
      fc.property(position, position, memory, (start, length, Memory) => {
        const [filler, drawer] = times(2, () => skip(module.State.make(9), start));
        const whole = new Type(new Memory((length + 5) * Type.BYTES_PER_ELEMENT));
        const view = whole.subarray(1, length + 1);
        expect(fill(filler, view)).toBe(view);
        expect(whole.join()).toBe([0, ...singles(drawer, length), 0, 0, 0, 0].join());
        expect(filler.toJSON()).toBe(drawer.toJSON());
      }),
      { numRuns },
    );
  }

  test('fillInt equals single calls in every type of array', () => {
    for (const [Type, bound] of [...LARGEST_BOUNDS, [Int32Array, 1], [Int32Array, 2 ** 29 + 1]]) {
      expectSameAsSingles(
        Type,
        (state, view) => state.fillInt(view, bound),
        (state, length) => times(length, () => state.int(bound)),
        6,
      );
    }
  });

  test('fillFloat equals single calls', () => {
    expectSameAsSingles(
      Float64Array,
      (state, view) => state.fillFloat(view, -2.5),
      (state, length) => times(length, () => state.float(-2.5)),
    );
  });

  test('fillBytes equals bits32 draws, little-endian', () => {
    expectSameAsSingles(
      Uint8Array,
      (state, view) => state.fillBytes(view),
      (state, length) => {
        const words = Int32Array.from(times(Math.ceil(length / 4), () => state.bits32()));
        return new Uint8Array(words.buffer, 0, length);
      },
    );
  });

  test.each([
    ['fillInt', 'int'],
    ['fillFloat', 'float'],
  ])('after a write throws in %s, no draw comes again', (fill, single) => {
    const [state, plain] = times(2, () => module.State.make(3));
    const array = Object.defineProperty(Array(9).fill(0), 5, { writable: false });
    expect(() => state[fill](array, 1e9)).toThrow(TypeError);
    expect(array.slice(0, 5)).toEqual(times(6, () => plain[single](1e9)).slice(0, 5));
    expect(state).toEqual(plain);
  });

  test('the module fills plain arrays, detached', () => {
    const { init, fillInt, fillFloat } = module;
    const state = module.State.make(4);
    init(4);
    expect(fillInt(new Array(50), 6)).toEqual(times(50, () => state.int(6)));
    expect(fillFloat(new Array(50))).toEqual(times(50, () => state.float()));
  });
});

test('fillFloat keeps a classic 0', () => {
  expect(classicStateOf(() => 0).fillFloat([1, 1])).toEqual([0, 0]);
});

test('a bad fill writes and draws nothing', () => {
  const state = Random.State.make(1);
  const before = state.toJSON();
  for (const [Type, bound] of LARGEST_BOUNDS) {
    const array = new Type(4);
    expectInvalid(
      () => state.fillInt(array, bound + 1),
      `[1, ${bound}] for ${Type.name}(4), got ${bound + 1}`,
    );
    expect(array).toEqual(new Type(4));
  }
  for (const bound of [0, 1.5, '6', 6n, undefined]) {
    expectInvalid(() => state.fillInt([], bound), /^Random\.fillInt: /);
  }
  const view = new DataView(new ArrayBuffer(8));
  for (const array of [
    undefined,
    'ab',
    { length: 2 },
    Object.freeze([0]),
    view,
    new BigInt64Array(1),
  ]) {
    expectInvalid(() => state.fillInt(array, 2), /^Random\.fillInt: /);
    expectInvalid(() => state.fillFloat(array), /^Random\.fillFloat: /);
    expectInvalid(() => state.fillBytes(array), /^Random\.fillBytes: /);
  }
  expectInvalid(() => state.fillFloat(new Int32Array(2)), 'Float64Array');
  expectInvalid(() => state.fillFloat(new Float64Array(2), '1'), '"1"');
  expect(state.toJSON()).toBe(before);
});

test.each([1, 0.1, -3, 1e-44, 3.5e38, 1e300])(
  'a Float32Array gets the nearest value short of the bound %d',
  (bound) => {
    const ours = Random.State.make(1).fillFloat(new Float32Array(2001).subarray(1), bound);
    const doubles = Random.State.make(1).fillFloat(new Float64Array(2000), bound);
    const short = (value) => Math.abs(value) < Math.abs(bound);
    expect(ours.every(short)).toBe(true);
    const moved = doubles.filter((value, i) => Math.fround(value) !== ours[i]);
    expect(moved.map(Math.fround).filter(short)).toHaveLength(0);
  },
);

test('a classic float of 1 stays below the bound in a Float32Array', () => {
  const one = classicStateOf((i) => (i >= 24 ? 2 ** 30 - 1 : 0));
  expect(one.fillFloat(new Float32Array(1))[0]).toBe(1 - 2 ** -24);
});
