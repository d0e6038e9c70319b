import { expect, test } from 'vitest';
import * as porting from '../../../compat/porting/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { replaySurroundings } from '../../support/replay-porting.js';
import { readCases } from '../../support/vectors.js';

const { arraySort } = porting;

test("OCaml's answers, and its comparisons", () => {
  const cases = readCases('order-and-print').filter(({ kind }) => kind === 'sort');
  expect(cases.length).toBeGreaterThan(40);
  expect(replaySurroundings(porting, cases).wrong).toEqual([]);
});

test('it sorts a typed array in place', () => {
  const items = Int8Array.of(3, -1, 2, 0);
  expect(arraySort(items, (a, b) => a - b)).toBe(items);
  expect([...items]).toEqual([-1, 0, 2, 3]);
});

test('a bad argument is refused, and changes nothing', () => {
  const items = [1, 2, 3, 4, 5, 6];
  let calls = 0;
  expectInvalid(() => arraySort(items, (a, b) => (calls++ < 6 ? a - b : a > b)), 'give a number');
  expectInvalid(() => arraySort(items), 'arraySort: expected items, then a function');
  expectInvalid(() => arraySort(Object.freeze([2, 1]), Math.min), 'not frozen');
  expect(items).toEqual([1, 2, 3, 4, 5, 6]);
});
