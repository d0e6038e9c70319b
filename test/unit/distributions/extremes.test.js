// Parameters at which a step of a sampler leaves the range or the precision of a double.
import { expect, test } from 'vitest';
import { beta, binomial, gamma, Random } from '../../../src/index.ts';
import { times } from '../../support/engines.js';
import { chiSquare, chiSquareLimit } from '../../support/statistics.js';

test('gamma is scaled before it underflows', { tags: ['slow'] }, () => {
  expect(gamma(Random.State.make(10), 0.001, 1e300) / 1.246e-88).toBeCloseTo(1, 3);
  // Near 0, the chance of lying below x × scale is x^shape / Γ(1 + shape).
  const r = Random.State.make(1);
  const below = times(20_000, () => gamma(r, 0.001, 1e300)).filter((x) => x < 1e-200).length;
  expect(below / 20_000).toBeCloseTo(10 ** (-500 * 0.001) / 0.99942, 1.7);
});

test('beta is not 0 where only its divisor overflows', () => {
  // After two gamma variables, this fraction makes the factor of the first e^−710.
  const a = 0.01;
  const last = Math.exp(-710 * a);
  const runs = times(200, (seed) => {
    const [probe, r] = times(2, () => Random.State.make(seed));
    let floats = 0;
    beta({ fullInt() {}, float: () => ++floats && probe.float() }, a, 1);
    const ending = (fraction, from, left = floats) =>
      beta({ fullInt() {}, float: () => (--left > 0 ? from.float() : fraction) }, a, 1);
    // The result is in proportion to that factor, for as long as it is tiny.
    return [ending(last, r.copy()), ending(Math.exp(-610 * a), r) * Math.exp(-100)];
  }).filter(([, expected]) => expected > 2.3e-308);
  expect(runs.length).toBeGreaterThan(10);
  for (const [actual, expected] of runs) expect(actual / expected).toBeCloseTo(1, 9);
});

test.each([1e27, 1e28, 1e30, 1e31, 1e32])(
  'gamma of shape %d is a normal, rounded once',
  { tags: ['slow'] },
  (shape) => {
    // The normal distribution function, by Simpson's rule.
    const cdf = (z) =>
      0.5 +
      times(
        201,
        (i) => (i % 200 ? 2 + 2 * (i % 2) : 1) * Math.exp(-(((z * i) / 200) ** 2) / 2),
      ).reduce((sum, term) => sum + (term * z) / 600 / Math.sqrt(2 * Math.PI), 0);
    const [sd, step] = [Math.sqrt(shape), 2 ** (Math.floor(Math.log2(shape)) - 52)];
    // Each double near the mean is a cell, and the two tails are the rest.
    const reach = Math.floor((2.5 * sd) / step);
    const edges = times(2 * reach + 2, (i) => cdf(((i - reach - 0.5) * step) / sd));
    const shares = [...edges, 1].map((edge, i) => edge - (edges[i - 1] ?? 0));
    const counts = shares.map(() => 0);
    const r = Random.State.make(1);
    for (let i = 0; i < 100_000; i++) {
      const cell = (gamma(r, shape) - shape) / step + reach + 1;
      counts[Math.max(0, Math.min(counts.length - 1, cell))]++;
    }
    expect(chiSquare(counts, shares)).toBeLessThan(chiSquareLimit(counts.length));
  },
);

test('no trials have 0 successes, and not −0', () => {
  expect([0, 0.3, 0.7, 1].map((p) => binomial(Random, -0, p))).toEqual([0, 0, 0, 0]);
});
