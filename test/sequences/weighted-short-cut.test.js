// The short cut of `weighted`, held against the rule as docs/specification.md words it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random, weighted } from '../../src/index.ts';
import { addUp, clearIndex } from '../../src/sequences/running-sums.ts';
import { expectInvalid, givingFloat, times } from '../support/engines.js';

function runningShares(weights) {
  const largest = Math.max(...weights);
  let sum = 0;
  return Array.from(weights, (weight) => {
    sum += weight / largest;
    return sum;
  });
}

function byTheRule(sums, fraction) {
  const target = Math.min(fraction, 1 - 2 ** -53) * sums.at(-1);
  return sums.findIndex((sum) => sum > target);
}

/** Steps of 2^−53 from a boundary: where rounding decides, and on both sides of the margin. */
const STEPS = [0, 1, 2, 3, 5, 9, 17, 40, 100, 400, 2000].flatMap((step) => [step, -step]);

function expectTheRule(weights, stride = 1) {
  const sums = runningShares(weights);
  const items = times(weights.length, Number);
  const fractions = [0, ...sums.filter((_, i) => i % stride === 0)]
    .flatMap((sum) => STEPS.map((step) => sum / sums.at(-1) + step * 2 ** -53))
    .filter((fraction) => fraction >= 0 && fraction <= 1);
  expect(fractions.map((u) => weighted(givingFloat(u), items, weights))).toEqual(
    fractions.map((u) => byTheRule(sums, u)),
  );
}

const KINDS = {
  plain: (list) => list,
  frozen: Object.freeze,
  sealed: Object.seal,
  typed: (list) => Float64Array.from(list),
  proxied: (list) => new Proxy(list, {}),
};

test.each(Object.entries(KINDS))(
  '%s weights give the item of the rule at each boundary',
  (_, kind) => {
    const weight = fc.oneof(
      fc.nat(3),
      fc.nat(1e6).map((n) => n / 7e5),
      fc.double({ min: 0, max: 10, noNaN: true }),
    );
    const scale = fc.constantFrom(1, 0.1, 1e-320, 1e-308, 1e-201, 1e-199, 1e198, 1e200, 1e307);
    fc.assert(
      fc.property(fc.array(weight, { maxLength: 24, size: 'max' }), scale, (list, by) => {
        const weights = list.map((one) => one * by);
        fc.pre(weights.some(Boolean));
        expectTheRule(kind(weights));
      }),
      { numRuns: 40 },
    );
  },
);

test.each([1000, 4096, 4097])(
  '%d weights whose roundings pile up give the item of the rule',
  (count) => {
    // Each 0.1 rounds the same way for long stretches, and its share of exactly 1 does not.
    expectTheRule(new Array(count).fill(0.1), 499);
  },
);

test.each(Object.entries(KINDS))(
  'the short cut decides for %s weights, away from a boundary',
  (_, kind) => {
    const weights = kind([1, 0, 2, 1]);
    expect(addUp(weights, 4)).toBe(true);
    expect([0.1, 0.25, 0.5, 0.9].map((u) => clearIndex(weights, 4, u))).toEqual([0, -1, 2, 3]);
  },
);

test.each(['plain', 'frozen', 'typed'])(
  'bad %s weights are refused, also after good ones',
  (name) => {
    const state = Random.State.make(1);
    for (const bad of [[1, -1e-300], [NaN, 1], [1, Infinity], [0, -0], [1], [1, 1, 1]]) {
      expectInvalid(() => weighted(state, ['a', 'b'], KINDS[name](bad)), /^weighted: /);
    }
    const good = KINDS[name]([1, 1]);
    weighted(Random.State.make(2), ['a', 'b'], good);
    expectInvalid(() => weighted(state, ['a'], good), 'one weight for each item');
    expect(state.toJSON()).toBe(Random.State.make(1).toJSON());
  },
);

test('weights that are too many for the short cut are checked all the same', () => {
  const weights = [...new Array(4096).fill(1), -1];
  expectInvalid(() => weighted(givingFloat(0.5), weights, weights), 'at index 4096, got -1');
});

test('weights that are no numbers are refused, and not coerced', () => {
  const others = ['1', true, null, 1n, [1]].flatMap((one) => [[1, one], Object.freeze([1, one])]);
  for (const weights of [...others, BigInt64Array.of(1n, 1n), new DataView(new ArrayBuffer(2))]) {
    expectInvalid(() => weighted(givingFloat(0.1), ['a', 'b'], weights), /^weighted: /);
  }
});

test('weights that were changed in place are read anew', () => {
  const weights = [1, 0];
  expect(weighted(givingFloat(0.5), ['a', 'b'], weights)).toBe('a');
  weights.reverse();
  expect(weighted(givingFloat(0.5), ['a', 'b'], weights)).toBe('b');
});

test("a call of weighted within a user's float, or within a weight's getter, disturbs nothing", () => {
  const nested = (value) => {
    weighted(givingFloat(0.5), ['a', 'b', 'c'], [100, 1, 1]);
    return value;
  };
  const draws = { float: () => nested(0.9), fullInt: () => 0 };
  expect(weighted(draws, ['a', 'b', 'c'], [1, 1, 1])).toBe('c');
  const computed = Object.defineProperty([1, 1, 1], 2, { get: () => nested(1) });
  expect(weighted(givingFloat(0.9), ['a', 'b', 'c'], computed)).toBe('c');
});
