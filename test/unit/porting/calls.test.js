import JSBI from 'jsbi';
import { expect, test, vi } from 'vitest';
import { forOCaml, Random4, Random5 } from '../../../compat/index.ts';
import * as porting from '../../../compat/porting/index.ts';
import { classicStateOf, ENGINES, expectInvalid } from '../../support/engines.js';
import { replayPorting } from '../../support/replay-porting.js';
import { readCases } from '../../support/vectors.js';

const { base, hashtblHash, listSort } = porting;

test.each(Object.entries({ base: 50, hash: 150, sort: 50, marshal: 50 }))(
  "OCaml's answers of the kind %s",
  (kind, count) => {
    const cases = readCases('porting').filter((one) => one.kind === kind);
    expect(replayPorting(porting, forOCaml, cases)).toEqual({ cases: count, wrong: [] });
  },
);

test("Base's float is Stdlib's on OCaml 4 and not on OCaml 5", () => {
  const same = (module) => base(module.State.make(1)).float() === module.State.make(1).float();
  expect([Random4, Random5].map(same)).toEqual([true, false]);
});

test("Base's float draws again at 1", () => {
  const one = () => classicStateOf((i) => (i >= 24 ? 2 ** 30 - 1 : 0));
  expect(one().float()).toBe(1);
  expect(base(one()).float()).toBeLessThan(1);
});

test('base follows a module, gives the type that it is given, and works detached', () => {
  const { int, intIncl, bits64, permuteList } = base(Random5);
  Random5.init(42);
  expect([100, 100].map(int)).toEqual([64, 20]);
  const results = [int(2 ** 40), int(6n), intIncl(-(2 ** 52), 2 ** 52), intIncl(1n, 6n), bits64()];
  expect(results.map((value) => typeof value)).toEqual([
    'number',
    'bigint',
    'number',
    'bigint',
    'bigint',
  ]);
  expect(permuteList(Object.freeze([1, 2, 3])).sort()).toEqual([1, 2, 3]);
});

test("a surplus argument to Base's int names intIncl", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  base(Random5).int(1, 6);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('did you mean intIncl(lo, hi)?')]]);
  warn.mockRestore();
});

test.each([
  ['int', 'Random.int', [[0], [-1n], [2n ** 62n], [2 ** 53], [1.5], ['6'], []]],
  ['intIncl', 'Random.int_incl', [[2, 1], [1, 2n], [0n, 2n ** 62n], [0.5, 1], [1]]],
  [
    'int32Incl',
    'Random.int32_incl',
    [
      [2, 1],
      [0, 2 ** 31],
      [1n, 2n],
    ],
  ],
  [
    'int64Incl',
    'Random.int64_incl',
    [
      [2, 1],
      [0, 2n ** 63n],
      ['1', 2],
    ],
  ],
  ['nativeintIncl', 'Random.nativeint_incl', [[2n, 1n]]],
  ['float', 'Random.float', [['1'], [null]]],
  ['floatRange', 'Random.float_range', [[2, 1], [1], ['0', 1]]],
  ['permuteArray', 'Array.permute', [['ab'], [Object.freeze([1])]]],
  ['permuteList', 'List.permute', [[5]]],
  ['randomElement', 'List.random_element_exn', [[[]], [undefined]]],
])("Base's %s refuses bad arguments and draws nothing", (name, ocamlName, cases) => {
  const state = Random5.State.make(1);
  for (const args of cases) {
    expectInvalid(() => base(state)[name](...args), `Base.${ocamlName}: expected`);
  }
  expect(state).toEqual(Random5.State.make(1));
});

test('hashtblHash takes booleans, ends on a cycle, and refuses the rest without quoting it', () => {
  expect(hashtblHash([true, false])).toBe(hashtblHash([1, 0]));
  const cycle = [];
  cycle.push(cycle, cycle);
  expect(hashtblHash(cycle)).toBeLessThan(2 ** 30);
  for (const value of [777.5, 777n << 62n, null, {}, [1, undefined], JSBI.BigInt(777)]) {
    expectInvalid(() => hashtblHash(value), /^hashtblHash: expected (?!.*777)/);
  }
});

test('listSort is a stable sort into a new array', () => {
  const r = Random5.State.make(1);
  for (let length = 0; length < 70; length++) {
    const items = Object.freeze(Array.from({ length }, (_, i) => [r.int(5), i]));
    const byKey = ([a], [b]) => a - b;
    expect(listSort(items, byKey)).toEqual(items.toSorted(byKey));
  }
  expectInvalid(() => listSort((a, b) => a - b, [1]), 'items, then a function');
  expectInvalid(() => listSort([1, 2], (a, b) => a > b), 'compare to give a number, got false');
});

test.each(ENGINES)("%s has every call of a state in OCaml's spelling", (_, module) => {
  const [ours, theirs] = [module.State.make(1), module.State.make(1)];
  const argumentsOf = (name) => {
    if (name.startsWith('fill')) {
      return { fillInt: [[0, 0], 6], fillFloat: [[0], 2], fillBytes: [new Uint8Array(5)] }[name];
    }
    return [[], [1000], [-5, 1000]][theirs[name].length];
  };
  const names = Object.keys(module.State).filter((name) => name in theirs);
  expect(names).toHaveLength(module.split ? 21 : 20);
  for (const name of names) {
    expect(module.State[name](ours, ...argumentsOf(name))).toEqual(
      theirs[name](...argumentsOf(name)),
    );
  }
  const other = (module === Random4 ? Random5 : Random4).State.make(1);
  for (const wrong of [6, other, module]) {
    expectInvalid(() => module.State.int(wrong, 6), 'Random.State.int: expected a state of');
  }
});

// OCaml 4.13.1's Hashtbl.hash (Array.init n (fun i -> [| i |])).
test.each([
  [90, 28994924],
  [98, 893210381],
  [99, 348247957],
  [100, 201507660],
  [300, 989872815],
])('hashtblHash queues 100 values at most, of %d arrays', (length, hash) => {
  expect(porting.hashtblHash(Array.from({ length }, (_, i) => [i]))).toBe(hash);
});
