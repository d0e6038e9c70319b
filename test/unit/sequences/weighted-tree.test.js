import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random, restore, weightedTable, weightedTree } from '../../../src/index.ts';
import { expectInvalid, givingFloat, times } from '../../support/engines.js';
import { chiSquare, chiSquareLimit } from '../../support/statistics.js';

const weight = fc.oneof(
  fc.constant(0),
  fc.nat(9),
  fc.double({ min: 0, max: Number.MAX_VALUE, noNaN: true }),
);

test.each([1, 5e-324, 3e307])(
  'draws are in proportion to weights of the order of %d',
  { tags: ['slow'] },
  (unit) => {
    const shares = [1, 2, 3, 4, 5];
    const tree = weightedTree(
      times(5, Number),
      times(5, () => 0),
    );
    for (const [i, share] of shares.entries()) tree.set(i, share * unit);
    const [r, counts] = [Random.State.make(1), times(5, () => 0)];
    for (let i = 0; i < 50_000; i++) counts[tree.draw(r)]++;
    expect(chiSquare(counts, shares)).toBeLessThan(chiSquareLimit(5));
  },
);

test('after any changes it is as a new tree, and never gives a weight of 0', () => {
  const changes = fc.array(fc.tuple(fc.nat(), weight), { maxLength: 60 });
  fc.assert(
    fc.property(fc.array(weight, { minLength: 1 }), changes, (start, changes) => {
      const weights = [...start];
      const items = times(weights.length, Number);
      const tree = weightedTree(items, weights);
      for (const [place, value] of changes) {
        weights[place % weights.length] = value;
        tree.set(place % weights.length, value);
      }
      fc.pre(weights.some(Boolean));
      const fresh = weightedTree(items, weights);
      return [0, 1e-300, 0.3, 0.5, 1 - 2 ** -53, 1].map(givingFloat).every((r) => {
        const drawn = tree.draw(r);
        return drawn === fresh.draw(r) && weights[drawn] > 0;
      });
    }),
    { numRuns: 1000 },
  );
});

test('a bad argument is refused, and changes nothing', () => {
  const r = Random.State.make(1);
  const tree = weightedTree('ab', [0, 1]);
  for (const args of [[2, 1], [-1, 1], [0.5, 1], ['0', 1], [0, -1], [0, NaN], [0, Infinity], [0]]) {
    expectInvalid(() => tree.set(...args), /^weightedTree\.set: /);
  }
  expect(tree.draw(givingFloat(0))).toBe('b');
  tree.set(1, 0);
  expectInvalid(() => tree.draw(r), 'at least one weight above zero');
  expectInvalid(() => tree.draw(), 'a module such as Random');
  expectInvalid(() => weightedTree([1], [1, 2]), 'one weight for each item');
  expectInvalid(() => weightedTree([], []), 'non-empty');
  expect(r).toEqual(Random.State.make(1));
});

const drawsOf = ({ draw }) => {
  const r = Random.State.make(1);
  return times(50, () => draw(r));
};

test.each([weightedTree, weightedTable])(
  'the JSON of a %o loads, and gives the same draws',
  (make) => {
    fc.assert(
      fc.property(fc.array(weight), (rest) => {
        const weights = [1, ...rest];
        const items = times(weights.length, String);
        const original = make(new Set(items), Float64Array.from(weights));
        if (original.set) {
          weights[0] = 0.1;
          original.set(0, 0.1);
        }
        const saved = JSON.parse(JSON.stringify(original));
        expect(saved).toEqual({ items, weights });
        for (const list of Object.values(original.toJSON())) list.fill(0);
        expect(drawsOf(make(saved.items, saved.weights))).toEqual(drawsOf(original));
      }),
      { numRuns: 40 },
    );
  },
);

test('a copy has its own weights', () => {
  const tree = weightedTree('abc', [1, 2, 3]);
  tree.set(0, 9);
  const { copy } = tree;
  const trial = copy();
  expect(drawsOf(trial)).toEqual(drawsOf(tree));
  trial.set(1, 0);
  tree.set(2, 0);
  expect([tree, trial].map((one) => one.toJSON().weights)).toEqual([
    [9, 2, 0],
    [9, 0, 3],
  ]);
});

test('a target that rounding leaves past the last weight gives that one, and no later 0', () => {
  const found = times(200, (i) => [0.01 * (i + 1), 0, 0.7, 0]).map((weights) =>
    weightedTree('abcd', weights).draw(givingFloat(1)),
  );
  expect(new Set(found)).toEqual(new Set(['c']));
});

test('a tree whose total has overflowed follows later changes, and a restore', () => {
  const most = Number.MAX_VALUE;
  const tree = weightedTree('abc', [most, most, 0]);
  const ends = () => [0, 1].map((u) => tree.draw(givingFloat(u))).join('');
  expect(ends()).toBe('ab');
  tree.set(2, most);
  expect(ends()).toBe('ac');
  restore(tree, weightedTree('abc', [0, most, most]));
  expect(ends()).toBe('bc');
});

// A table changes its kind of list above 256 items, and both round the count up to a power of two.
test.each([1, 2, 3, 4, 5, 255, 256, 257])(
  'a table and a tree of %d items reach each one',
  (count) => {
    const items = times(count, Number);
    const weights = times(count, (i) => 1 + (i % 3) / 4);
    const total = weights.reduce((a, b) => a + b);
    let sum = 0;
    const middles = weights.map((one) => {
      sum += one;
      return givingFloat((sum - one / 2) / total);
    });
    for (const made of [weightedTable(items, weights), weightedTree(items, weights)]) {
      expect(middles.map((r) => made.draw(r))).toEqual(items);
      expect(made.toJSON()).toEqual({ items, weights });
    }
  },
);
