import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { Random4, Random5, Random5_0 } from '../../../compat/index.ts';
import { InvalidArgument, Random } from '../../../src/index.ts';
import { ENGINES, expectInvalid } from '../../support/engines.js';

const NOT_NUMBERS = ['6', null, true, [6], Symbol('6'), Object(6), { valueOf: expect.unreachable }];
const NOT_INTEGERS = [...NOT_NUMBERS, 2.5, NaN, Infinity, undefined];
const one = (values) => values.map((value) => [value]);
const ends = (values) =>
  values.flatMap((value) => [
    [value, 9],
    [-9, value],
  ]);

const BAD_BOUND_64 = one([...NOT_INTEGERS, 0, 0n, -1n, 2 ** 53, 2n ** 63n]);
const BAD_RANGE_64 = [
  ...ends(NOT_INTEGERS),
  [5n, 4n],
  [0, 2 ** 53],
  [0n, 2n ** 63n],
  [-(2n ** 63n) - 1n, 0n],
];
const BAD_SEEDS = one([
  ...[NaN, Infinity, 2 ** 53, 2n ** 64n, -(2n ** 63n) - 1n, null, undefined, {}, { length: 1 }],
  ...[new Float32Array([NaN]), new DataView(new ArrayBuffer(1)), Object('1'), { length: 2 ** 40 }],
  ...[
    new Array(2),
    ['1', 2 ** 53],
    [1, [2]],
    [0.5, NaN],
    ['a', new Uint8Array(1)],
    new Array(2 ** 20 + 1).fill(0),
  ],
]);

const BAD_CALLS = [
  ['int', 'int', one([...NOT_INTEGERS, 0, -1, 2 ** 30, 2 ** 32 + 6, 6n])],
  ['fullInt', 'full_int', one([...NOT_INTEGERS, 0, -1, 0n, 2 ** 53, 2n ** 62n])],
  [
    'intInRange',
    'int_in_range',
    [
      ...ends(NOT_INTEGERS),
      [5, 4],
      [5n, 4n],
      [0, 5n],
      [0n, 5],
      [0, 2 ** 53],
      [0n, 2n ** 62n],
      [2 ** 31 - 1, -(2 ** 31)],
    ],
  ],
  ['int32', 'int32', one([...NOT_INTEGERS, 0, -1, 2 ** 31, 6n])],
  ['int32InRange', 'int32_in_range', [...ends([...NOT_INTEGERS, 1n]), [5, 4], [0, 2 ** 31]]],
  ['int64', 'int64', BAD_BOUND_64],
  ['nativeint', 'nativeint', BAD_BOUND_64],
  ['int64InRange', 'int64_in_range', BAD_RANGE_64],
  ['nativeintInRange', 'nativeint_in_range', BAD_RANGE_64],
  ['float', 'float', one([...NOT_NUMBERS, 1n])],
  ['init', 'init', BAD_SEEDS],
  ['fullInit', 'full_init', BAD_SEEDS],
  ['setState', 'set_state', one([undefined, null, {}, 'lxm1:', Random])],
];

describe.each(ENGINES)('%s', (_, module) => {
  test.each(BAD_CALLS)('%s refuses bad arguments and draws nothing', (call, ocamlName, cases) => {
    module.init(1);
    const before = module.getState().toJSON();
    for (const args of cases) {
      expectInvalid(
        () => module[call](...args),
        new RegExp(`^Random\\.${ocamlName}: expected .+, got .`),
      );
    }
    expect(module.getState().toJSON()).toBe(before);
  });

  test('State.make refuses the same seeds', () => {
    for (const [seed] of BAD_SEEDS) {
      expectInvalid(() => module.State.make(seed), /^Random\.State\.make: /);
    }
  });
});

test.each(ENGINES.slice(1))('%s refuses text, fractions and bytes as a seed', (_, module) => {
  for (const seed of ['42', ['world', 1]]) {
    expectInvalid(() => module.init(seed), 'for text, use Random, or hashtblHash');
  }
  for (const seed of [0.5, [1, 0.5]]) expectInvalid(() => module.init(seed), 'got a fraction');
  expectInvalid(() => module.init(new Uint8Array(4)), 'got Uint8Array(4): use [...bytes]');
});

test.each(ENGINES.slice(1))(
  '%s says what to do with a seed that OCaml cannot hold',
  (_, module) => {
    for (const seed of [2n ** 62n, -(2n ** 62n) - 1n, BigUint64Array.of(1n, 2n ** 63n)]) {
      expectInvalid(() => module.init(seed), "OCaml's 63 bits: use BigInt.asIntN(63, seed)");
    }
    expectInvalid(() => module.init(2 ** 60), 'more than 53 bits: use a bigint');
  },
);

test.each(ENGINES)('%s takes the same numbers in any array-like', (_, { State }) => {
  const forms = [Int8Array, Uint8ClampedArray, Uint16Array, Uint32Array, Float64Array].map((Type) =>
    Type.of(1, 2),
  );
  const more = [
    BigUint64Array.of(1n, 2n),
    { length: 2, 0: 1, 1: 2 },
    runInNewContext('Int32Array.of(1, 2)'),
  ];
  for (const seed of [...forms, ...more]) expect(State.make(seed)).toEqual(State.make([1, 2]));
});

test('InvalidArgument is a RangeError with its own name', () => {
  expect(new InvalidArgument('x')).toBeInstanceOf(RangeError);
  expect(String(new InvalidArgument('x'))).toBe('InvalidArgument: x');
});

test('messages give the value and the way out', () => {
  expectInvalid(() => Random.int(2 ** 30), /fullInt.*got 1073741824$/);
  expectInvalid(() => Random.int('6'), /got "6"$/);
  expectInvalid(() => Random.fullInt(2 ** 53), /bigint.*got 9007199254740992$/);
  expectInvalid(() => Random.intInRange(0, 5n), /got 0 and 5n$/);
  expectInvalid(() => Random.init([1, 2, NaN]), /at index 2.*, got NaN$/);
  expectInvalid(() => Random.int('x'.repeat(1e6)), /^.{0,150}$/);
});

test('a huge bigint is refused without being written out', () => {
  const huge = 1n << 30_000_000n;
  for (const call of ['int', 'fullInt', 'int64', 'float']) {
    expectInvalid(() => Random[call](-huge), /got a huge bigint$/);
  }
  expectInvalid(() => Random.init(huge), /got an integer of more than 64 bits: pass it as text$/);
});

test('a refused object is named', () => {
  expectInvalid(() => Random.init(new Set([1])), /got Set$/);
  expectInvalid(() => Random.fillInt(new Map(), 6), /got Map$/);
  expectInvalid(() => Random.int(new Date()), /got Date$/);
});

test('bytes from another realm are bytes', () => {
  const foreign = runInNewContext('new Uint8Array([1, 2])');
  expect(Random.State.make(foreign).toJSON()).toBe(Random.State.make(Buffer.of(1, 2)).toJSON());
});

test("setState refuses another engine's state, even one with the same saved form", () => {
  expectInvalid(() => Random.setState(Random4.State.make(1)), 'of Random, got a state of Random4');
  expectInvalid(() => Random5.setState(Random5_0.State.make(1)), 'got a state of Random5_0');
});
