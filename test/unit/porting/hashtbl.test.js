import { expect, test } from 'vitest';
import * as porting from '../../../compat/porting/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { replaySurroundings } from '../../support/replay-porting.js';
import { readCases } from '../../support/vectors.js';

const { Hashtbl } = porting;

test("OCaml's answers", () => {
  const cases = readCases('order-and-print').filter(({ kind }) => kind === 'table');
  expect(cases.length).toBeGreaterThan(20);
  expect(replaySurroundings(porting, cases).wrong).toEqual([]);
});

test('keys are compared by content, however they are written', () => {
  const table = new Hashtbl(1);
  const keys = [0, 1, '1', '', [], [[]], [1], [1, 0], [[1], 0], [[1, 0]], 'é', ['a', 'b'], ['a,b']];
  for (const [i, key] of keys.entries()) table.replace(key, i);
  expect(table.length).toBe(keys.length);
  const twins = [-0, false, true, 1n, Buffer.from('é'), [[true], 0n]];
  expect(twins.map((key) => table.find(key))).toEqual([0, 0, 1, 1, 10, 8]);
});

test('texts that hold what parts two keys are still told apart', () => {
  const keys = [
    ['a,"b', 'c'],
    ['a', 'b,"c'],
    ['a,1"b', 'c'],
    ['a', 'b,1"c'],
    [[1], 2],
    [[1, 2]],
    [[], 1, 2],
    [[], [1]],
    [[[]], 1],
  ];
  const table = new Hashtbl(16);
  for (const [i, key] of keys.entries()) table.replace(key, i);
  expect(keys.map((key) => table.find(key))).toEqual([...keys.keys()]);
});

test('a copy goes its own way', () => {
  const table = new Hashtbl(16);
  table.add('a', 1);
  const copy = table.copy();
  copy.replace('a', 2);
  copy.add('a', 3);
  expect([[...table], copy.findAll('a')]).toEqual([[['a', 1]], [3, 2]]);
});

test('an iteration sees a value that was replaced before its turn', () => {
  const table = new Hashtbl(16);
  for (const key of [1, 2]) table.add(key, 'old');
  const seen = Array.from(table, ([key, value]) => {
    table.replace(3 - key, 'new');
    return value;
  });
  expect(seen).toEqual(['old', 'new']);
});

test('keys that share a hash, one key bound often, and a long list are no trouble', () => {
  const table = new Hashtbl(2 ** 50);
  const tenZeros = Array(10).fill(0);
  let list = 0;
  for (let i = 0; i < 50_000; i++) {
    table.replace([...tenZeros, i], i);
    table.add('same', i);
    list = [i, list];
  }
  table.add(list, -1);
  expect([table.find([...tenZeros, 7]), table.find('same'), table.find(list)]).toEqual([
    7, 49_999, -1,
  ]);
  expect([...table]).toHaveLength(100_001);
});

test('a bad size or key is refused, and changes nothing', () => {
  expectInvalid(() => new Hashtbl(1.5), 'Hashtbl.create: expected a safe integer, got 1.5');
  const table = new Hashtbl(16);
  const cycle = [];
  cycle.push(cycle);
  for (const key of [0.5, {}, undefined, 2n ** 62n, [...Array(20).fill(0), null], cycle]) {
    expectInvalid(() => table.add(key, 1), /^Hashtbl\.add: expected a key/);
  }
  expect([table.length, ...table]).toEqual([0]);
});

test.each([
  [0.5, "OCaml's hash of a float is not supported"],
  [[1, Number.NaN], "OCaml's hash of a float is not supported"],
  [2 ** 53, 'use a bigint'],
  [2n ** 62n, 'a bigint outside'],
])('the key %s is told what is wrong with it', (key, why) => {
  expectInvalid(() => new Hashtbl(16).add(key, 1), why);
  expectInvalid(() => porting.hashtblHash(key), why);
});
