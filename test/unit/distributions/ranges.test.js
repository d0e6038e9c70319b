// Ranges, ends and errors. test/with-tools/statistics/distributions.test.js has the shapes.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { binomialHat, logOverMode } from '../../../src/distributions/binomial.ts';
import { poissonHat } from '../../../src/distributions/poisson.ts';
import { logPoisson } from '../../../src/exact-math/log-poisson.ts';
import * as api from '../../../src/index.ts';
import {
  classicStateOf,
  ENGINES,
  expectInvalid,
  givingFloat,
  times,
} from '../../support/engines.js';
import { isUniform } from '../../support/statistics.js';

const { beta, binomial, chance, floatInRange, gamma, geometric, logNormal, poisson, Random, uuid } =
  api;

const ENDS = [0, 2 ** -60, 2 ** -53, 0.5, 1 - 2 ** -53, 1].map(givingFloat);

test('floatInRange never gives max', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  const next = (x) =>
    new Float64Array(new BigInt64Array(Float64Array.of(x).buffer).map((n) => n + 1n).buffer)[0];
  const neighbours = finite.map((x) => [x, next(x)]).filter(([, y]) => Number.isFinite(y));
  const wide = fc.constantFrom([-1e308, 1e308], [-Number.MAX_VALUE, Number.MAX_VALUE]);
  const state = Random.State.make(1);
  fc.assert(
    fc.property(fc.oneof(fc.tuple(finite, finite), neighbours, wide), (ends) => {
      const [min, max] = ends.toSorted((a, b) => a - b);
      const values = [state, ...ENDS].map((r) => floatInRange(r, min, max));
      return values.every(
        (value) => value >= min && (value < max || (min === max && value === min)),
      );
    }),
    { numRuns: 5000 },
  );
  expect(floatInRange(state, 2.5, 2.5)).toBe(2.5);
});

test('floatInRange is even over a few doubles, and over all', () => {
  const state = Random.State.make(1);
  expect(isUniform(3, 9000, () => floatInRange(state, 1, 1 + 3 * Number.EPSILON))).toBe(true);
  expect(isUniform(8, 9000, () => Math.floor(floatInRange(state, -1e308, 1e308) / 2.5e307))).toBe(
    true,
  );
});

test('the ends of each range hold for every float, also a classic 0 or 1', () => {
  for (const r of ENDS) {
    expect([chance(r, 0), chance(r, 1), geometric(r, 1), poisson(r, 0)]).toEqual([
      false,
      true,
      1,
      0,
    ]);
    expect([binomial(r, 0, 0.4), binomial(r, 7, 0), binomial(r, 1e15, 1)]).toEqual([0, 0, 1e15]);
    expect(geometric(r, 1e-306)).toBeLessThan(Infinity);
    expect(poisson(r, 9.99)).toBeLessThan(50);
    for (const n of [1, 2, 3, 19])
      for (const p of [0.1, 0.3, 0.5]) expect(binomial(r, n, p)).toBeLessThanOrEqual(n);
  }
});

test('geometric is right for a tiny chance', () => {
  expect(geometric(givingFloat(Math.exp(-1)), 1e-300) / 1e300).toBeCloseTo(1, 14);
  expect(geometric(givingFloat(0.5), 1e-12)).toBe(Math.ceil(Math.LN2 / -Math.log1p(-1e-12)));
});

test('gamma, beta and logNormal are never NaN', { tags: ['slow'] }, () => {
  const shapes = [1e-100, 1e-6, 0.01, 1 - 1e-16, 1, 1e9, 1e100];
  const r = Random.State.make(1);
  const values = shapes.flatMap((a) =>
    shapes.flatMap((b) => times(200, () => [gamma(r, a, b), logNormal(r, -a, b), beta(r, a, b)])),
  );
  expect(values.filter(([x, y, z]) => !(x >= 0 && y >= 0 && z >= 0 && z <= 1))).toEqual([]);
});

test('a state of zeros gets an error, and not an endless loop', () => {
  for (const [name, ...args] of [
    ['gamma', 1],
    ['beta', 1, 1],
    ['poisson', 50],
    ['binomial', 99, 0.5],
  ]) {
    expect(() =>
      api[name](
        classicStateOf(() => 0),
        ...args,
      ),
    ).toThrow(`${name}: the state is stuck`);
  }
});

/** The largest chance of passing over all tries, and the least within the squeeze over its promise. */
function fitOf({ a, b, centre, height, squeeze, last }, logChance) {
  let [most, least] = [0, Infinity];
  for (let u = -0.49995; u < 0.5; u += 0.0002) {
    const edge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / edge + b) * u + centre);
    const passing = k < 0 || k > last ? 0 : (Math.exp(logChance(k)) * (a / edge ** 2 + b)) / height;
    most = Math.max(most, passing);
    if (edge >= 0.07) least = Math.min(least, passing / squeeze);
  }
  return [most, least];
}

test('rejection is exact: the hat is above every chance, and the squeeze below', {
  tags: ['slow'],
}, () => {
  const means = [...times(150, (i) => 10 * 1.012 ** i), ...times(20, (i) => 60 * 3.3 ** i)];
  const fits = means.flatMap((mean, i) => {
    const p = [0.5, 0.37, 0.1, 0.001][i % 4];
    const n = Math.ceil(mean / p);
    return [
      fitOf(poissonHat(mean), (k) => logPoisson(k, mean)),
      fitOf(binomialHat(n, p), (k) => logOverMode(n, p, k)),
    ];
  });
  expect(fits.filter(([most, least]) => !(most > 0.9 && most < 1 && least > 1))).toEqual([]);
});

test('counts take a few floats each, however large the mean', () => {
  const state = Random.State.make(1);
  let floats = 0;
  const counting = { fullInt() {}, float: () => ++floats && state.float() };
  for (const mean of [10, 1e3, 1e12])
    times(500, () => poisson(counting, mean) + binomial(counting, 2 * mean, 0.5));
  expect(floats / 3000).toBeLessThan(3);
});

describe.each(ENGINES)('on %s', (_, module) => {
  test('uuid is a version 4 whose other 122 bits all vary', () => {
    const state = module.State.make(1);
    const ids = times(200, () => uuid(state));
    const form = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;
    expect(ids.filter((id) => !form.test(id))).toEqual([]);
    const [first, ...rest] = ids.map((id) => BigInt(`0x${id.replaceAll('-', '')}`));
    const varying = rest.reduce((bits, id) => bits | (id ^ first), 0n);
    expect(varying.toString(2).replaceAll('0', '')).toHaveLength(122);
  });

  test('a restored state replays every distribution, whatever came between', () => {
    const play = (r) => [
      geometric(r, 0.1),
      gamma(r, 0.5),
      beta(r, 2, 3),
      poisson(r, 40),
      binomial(r, 99, 0.4),
      logNormal(r),
    ];
    const state = module.State.make(1);
    play(state);
    const saved = state.toJSON();
    const expected = play(state);
    geometric(state, 0.9);
    expect(play(module.State.fromJSON(saved))).toEqual(expected);
  });
});

test.each([
  ['floatInRange', [1, 2], [[2, 1], [0, Infinity], [1]]],
  ['chance', [0.5], [[-0.1], [1.1], []]],
  ['geometric', [0.5], [[0], [1e-310], [1.1], []]],
  ['poisson', [1], [[-1], [2e15], []]],
  ['binomial', [5, 0.5], [[-1, 0.5], [1.5, 0.5], [2e15, 0.5], [5, -0.1], [5, 1.1], [5]]],
  ['gamma', [1, 1], [[0], [1e101], [1, 0], [1, Infinity], []]],
  ['beta', [1, 1], [[0, 1], [1, -1], [1]]],
  ['logNormal', [0, 1], [[0, -1], [Infinity]]],
  ['uuid', [], []],
])('%s refuses bad arguments and draws nothing', (name, good, bad) => {
  const state = Random.State.make(1);
  const mistyped = good.flatMap((_, i) =>
    [NaN, '1', 1n, null, [1]].map((value) => good.with(i, value)),
  );
  for (const args of [...bad, ...mistyped]) {
    expectInvalid(() => api[name](state, ...args), new RegExp(`^${name}: expected .+, got .`));
  }
  expectInvalid(() => api[name](...good), 'a module');
  expect(state).toEqual(Random.State.make(1));
});
