import { randomNormal, randomUniform } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { asMathRandom, exponential, normal, Random } from '../../../src/index.ts';
import {
  classicStateOf,
  ENGINES,
  expectInvalid,
  givingFloat,
  times,
} from '../../support/engines.js';
import { chiSquare, chiSquareLimit } from '../../support/statistics.js';

// From Python's statistics.NormalDist().inv_cdf.
const QUANTILES = [
  [1.1102230246251565e-16, -8.209536151601386],
  [1e-13, -7.3487961028006765],
  [1e-11, -6.706023155495136],
  [2e-11, -6.604077590405633],
  [1e-6, -4.753424308822899],
  [0.001, -3.090232306167813],
  [0.074, -1.4466320671589785],
  [0.076, -1.4325027208258114],
  [0.3, -0.5244005127080407],
  [0.6, 0.2533471031357998],
  [0.975, 1.9599639845400536],
  [0.999999, 4.753424308817089],
  [0.9999999999999999, 8.209536151601386],
];

// The chance of exceeding 4, 3.5, ..., 0.5 standard deviations, from Python's math.erfc.
const NORMAL_TAILS = [
  3.167124183e-5, 0.000232629079, 0.001349898032, 0.006209665326, 0.02275013195, 0.06680720127,
  0.1586552539, 0.3085375387,
];

/** Checks a million draws against the chance `cdf[i]` of lying below `edges[i]`. */
function expectDistribution(draw, edges, cdf) {
  const counts = new Array(edges.length + 1).fill(0);
  for (let i = 0; i < 1e6; i++) {
    const value = draw();
    counts[edges.findLastIndex((edge) => edge <= value) + 1]++;
  }
  const shares = [...cdf, 1].map((chance, i) => chance - (cdf[i - 1] ?? 0));
  expect(chiSquare(counts, shares)).toBeLessThan(chiSquareLimit(counts.length));
}

describe.each(ENGINES)('on %s', (_, module) => {
  test('normal has the right shape, out to four standard deviations', { tags: ['slow'] }, () => {
    const state = module.State.make(1);
    const cdf = [...NORMAL_TAILS, 0.5, ...NORMAL_TAILS.map((tail) => 1 - tail).reverse()];
    expectDistribution(
      () => normal(state, 10, 2),
      times(17, (i) => 2 + i),
      cdf,
    );
  });

  test('exponential has the right shape, out to ten means', { tags: ['slow'] }, () => {
    const state = module.State.make(1);
    const edges = [1e-4, 0.01, 0.25, 0.5, ...times(10, (i) => i + 1)].map((x) => x / 4);
    expectDistribution(
      () => exponential(state, 4),
      edges,
      edges.map((x) => -Math.expm1(-4 * x)),
    );
  });

  test('reseeding and restoring replay both', () => {
    const play = () => times(3, () => [normal(module), exponential(module)]);
    module.init(3);
    const first = normal(module);
    const saved = module.getState();
    const rest = play();
    module.setState(saved);
    expect(play()).toEqual(rest);
    module.init(3);
    expect(normal(module)).toBe(first);
  });
});

test.each(QUANTILES)('normal turns a float of %d into %d', (fraction, expected) => {
  expect(Math.abs(normal(givingFloat(fraction)) / expected - 1)).toBeLessThan(2e-15);
});

test('a classic float of 0 or 1 gives finite results, and asMathRandom stays below 1', () => {
  const zero = () => classicStateOf(() => 0);
  const one = () => classicStateOf((i) => (i >= 24 ? 2 ** 30 - 1 : 0));
  expect([zero().float(), one().float()]).toEqual([0, 1]);
  expect([asMathRandom(zero())(), asMathRandom(one())()]).toEqual([0, 1 - 2 ** -53]);
  expect(normal(zero())).toBeCloseTo(QUANTILES[0][1], 12);
  expect(normal(one())).toBeCloseTo(QUANTILES.at(-1)[1], 12);
  expect(exponential(zero())).toBeCloseTo(53 * Math.LN2, 12);
  expect(exponential(one())).toBeGreaterThan(0);
  expect([normal(one(), 0, 2.189e307), exponential(zero(), 1e-306)].every(Number.isFinite)).toBe(
    true,
  );
});

test('bad parameters are refused before any draw', () => {
  const state = Random.State.make(1);
  for (const args of [
    [NaN],
    [Infinity],
    ['0'],
    [null],
    [0n],
    [0, -1],
    [0, NaN],
    [0, '1'],
    [0, 1e308],
    [-1e308, 1e307],
  ]) {
    expectInvalid(() => normal(state, ...args), /^normal: /);
  }
  for (const rate of [0, -1, NaN, Infinity, '1', 1n, 1e-310]) {
    expectInvalid(() => exponential(state, rate), /^exponential: /);
  }
  expectInvalid(() => normal(0, 1), 'a module');
  expectInvalid(() => asMathRandom(), /^asMathRandom: /);
  expect(state.toJSON()).toBe(Random.State.make(1).toJSON());
});

test("asMathRandom serves as d3-random's source", () => {
  const source = () => asMathRandom(Random.State.make(42));
  expect(randomUniform.source(source())(8)()).toBe(Random.State.make(42).float(8));

  const [heights, again] = times(2, () => times(10_000, randomNormal.source(source())(170, 10)));
  expect(heights).toEqual(again);
  expect(heights.reduce((a, b) => a + b) / 10_000).toBeCloseTo(170, 0);
});
