import { expect, test } from 'vitest';
import * as api from '../../../src/index.ts';
import { expectInvalid, times } from '../../support/engines.js';
import { chiSquare, chiSquareLimit, tally } from '../../support/statistics.js';

const { choice, Random, sample, shuffle, shuffled, weighted, weightedSample, weightedTable } = api;
const fresh = () => Random.State.make(1);

const LIST = ['a', '🎲', 'é', 'z'];

test.each([
  ['a string', () => LIST.join('')],
  ['a Set', () => new Set(LIST)],
  ['an iterator', () => LIST.values()],
  ['an array-like', () => ({ ...LIST, length: 4 })],
  ['a frozen array', () => Object.freeze([...LIST])],
])('%s gives what the array does', (_, items) => {
  const play = (r, items, weights) =>
    times(5, () => [
      choice(r, items()),
      sample(r, items(), 3),
      shuffled(r, items()),
      weighted(r, items(), weights()),
      weightedTable(items(), weights()).draw(r),
      weightedSample(r, items(), weights(), 2),
    ]);
  const weights = [1, 2, 3, 4];
  expect(play(fresh(), items, () => weights.values())).toEqual(
    play(
      fresh(),
      () => LIST,
      () => weights,
    ),
  );
});

test("shuffled is a new array in shuffle's order", () => {
  const items = times(50, Number);
  expect(shuffled(fresh(), items)).toEqual(shuffle(fresh(), [...items]));
  expect(items).toEqual(times(50, Number));
  expect([shuffled(fresh(), Int8Array.of(5)), shuffled(fresh(), '')]).toEqual([[5], []]);
  expectInvalid(() => shuffle(fresh(), new Set(items)), 'shuffled takes any items');
});

test.each([1, 1e300, 1e-320])(
  'weightedSample draws in turn by weight, at the scale %d',
  { tags: ['slow'] },
  (scale) => {
    const weights = [1, 0, 2, 3, 4];
    const r = fresh();
    const scaled = weights.map((weight) => weight * scale);
    const counts = tally(30_000, () => weightedSample(r, [0, 1, 2, 3, 4], scaled, 2).join(''));
    const shares = [...counts.keys()].map(
      ([a, b]) => (weights[a] * weights[b]) / (10 - weights[a]),
    );
    expect(counts.size).toBe(12);
    expect(chiSquare([...counts.values()], shares)).toBeLessThan(chiSquareLimit(12));
  },
);

test('weightedSample reaches the lightest item, and never one of weight 0', {
  tags: ['slow'],
}, () => {
  const r = fresh();
  const weights = [5e-324, 0, Number.MAX_VALUE, 1];
  expect(weightedSample(r, 'abcd', weights, 3)).toEqual(['c', 'd', 'a']);
  expect([weightedSample(r, 'ab', [0, 0], 0), weightedSample(r, [], [], 0)]).toEqual([[], []]);
  const many = times(100_000, Number);
  expect(new Set(weightedSample(r, many, many, 99_999)).size).toBe(99_999);

  const before = r.copy();
  expectInvalid(
    () => weightedSample(r, 'abcd', weights, 4),
    '[0, 3], the number of weights above 0',
  );
  for (const count of [-1, 0.5]) {
    expectInvalid(() => weightedSample(r, 'abcd', weights, count), `[0, 3], got ${count}`);
  }
  expectInvalid(() => weightedSample(r, 'ab', [1, -1], 1), 'at index 1');
  expectInvalid(() => weightedSample(r, 'ab', [1], 1), 'one weight for each item');
  expectInvalid(() => weightedSample(r, 'ab', [1, 1]), 'got undefined');
  expect(r).toEqual(before);
});
