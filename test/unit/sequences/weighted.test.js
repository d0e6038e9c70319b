import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random, weighted, weightedTable } from '../../../src/index.ts';
import { expectInvalid, givingFloat, times } from '../../support/engines.js';
import { chiSquare, chiSquareLimit, tally } from '../../support/statistics.js';

describe.each([
  ['weighted', weighted],
  ['weightedTable', (random, items, weights) => weightedTable(items, weights).draw(random)],
])('%s', (name, draw) => {
  test.each([
    [
      [1, 2, 3, 4],
      [1, 2, 3, 4],
    ],
    [
      [1.5e308, 1.5e308, 0.5e308],
      [3, 3, 1],
    ],
    [
      [1e-320, 3e-320],
      [1, 3],
    ],
    [
      [5e-324, 1e-323],
      [1, 2],
    ],
    [Uint8Array.of(200, 1, 100), [200, 1, 100]],
  ])('follows the weights %j', { tags: ['slow'] }, (weights, shares) => {
    const state = Random.State.make(1);
    const items = times(weights.length, Number);
    const counts = tally(30_000, () => draw(state, items, weights));
    expect(
      chiSquare(
        items.map((i) => counts.get(i)),
        shares,
      ),
    ).toBeLessThan(chiSquareLimit(items.length));
  });

  test('never gives an item of weight 0, even at the ends of float', () => {
    for (const random of [0, 2 ** -60, 0.5, 1 - 2 ** -53, 1].map(givingFloat)) {
      expect(draw(random, ['a', 'b'], [100, 0])).toBe('a');
      expect(draw(random, [0, 1, 0, 1, 1, 0], [0, 0.1, -0, 0.2, 0.3, 0])).toBe(1);
    }
  });

  test.each([
    [[1, 2], [0, 0], 'above zero'],
    [[1, 2], [1, -1], 'index 1, got -1'],
    [[1, 2], [NaN, 1], 'index 0, got NaN'],
    [[1, 2], [1, Infinity], 'got Infinity'],
    [[1, 2], [1, '2'], 'got "2"'],
    [[1, 2], new Array(2), 'got undefined'],
    [[1, 2], [1], 'one weight for each item'],
    [[], [], 'non-empty'],
    [[1], undefined, 'weights in'],
  ])('refuses %j with %j', (items, weights, why) => {
    const state = Random.State.make(1);
    expectInvalid(() => draw(state, items, weights), new RegExp(`^${name}: .*${why}`));
    expect(state.toJSON()).toBe(Random.State.make(1).toJSON());
  });
});

test('a table gives exactly what weighted gives, also at the edges of its slices', {
  tags: ['slow'],
}, () => {
  const weight = fc.oneof(fc.nat(3), fc.double({ min: 0, max: 1e308, noNaN: true }));
  const lists = fc.array(weight, { minLength: 1, maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(
      lists.filter((list) => list.some(Boolean)),
      (weights) => {
        const items = times(weights.length, Number);
        const table = weightedTable(items, weights);
        const fractions = times(65, (i) => [i / 64, (i / 64) * (1 - 2 ** -53), i / 67]).flat();
        const randoms = fractions.map(givingFloat);
        expect(randoms.map(table.draw)).toEqual(randoms.map((r) => weighted(r, items, weights)));
      },
    ),
  );
});

test('a table is not changed through the lists that it was made from', () => {
  const [items, weights] = [
    ['a', 'b'],
    [1, 0],
  ];
  const table = weightedTable(items, weights);
  items.reverse();
  weights.reverse();
  expect(table.draw(givingFloat(0.9))).toBe('a');
});
