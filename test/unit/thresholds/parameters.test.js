// The distributions, at the doubles on either side of each limit and of each change of method.
import { expect, test } from 'vitest';
import { tryNormal } from '../../../src/distributions/ziggurat.ts';
import * as api from '../../../src/index.ts';
import { expectInvalid, givingFloat, times } from '../../support/engines.js';
import { doublesAround } from './around.js';

const { beta, gamma, portableExp, portableLog, Random } = api;

test.each([
  ['binomial', 0, 1, (p) => [5, p]],
  ['chance', 0, 1, (p) => [p]],
  ['geometric', 1e-306, 1, (p) => [p]],
  ['poisson', 0, 1e15, (mean) => [mean]],
  ['exponential', 1e-306, undefined, (rate) => [rate]],
  ['gamma', 1e-100, 1e100, (shape) => [shape]],
  ['gamma', Number.MIN_VALUE, undefined, (scale) => [1, scale]],
  ['normal', 0, undefined, (sd) => [0, sd]],
  ['truncatedNormal', Number.MIN_VALUE, undefined, (sd) => [1, 2, 0, sd]],
])('%s takes values from %d to %d, and no others', (name, least, most, argumentsOf) => {
  const draw = (value) => Number(api[name](Random.State.make(1), ...argumentsOf(value)));
  const ends = [doublesAround(least), ...(most ? [doublesAround(most).reverse()] : [])];
  for (const [outside, ...inside] of ends) {
    expectInvalid(() => draw(outside), `${name}: expected`);
    expect(inside.map(draw).every(Number.isFinite)).toBe(true);
  }
});

// G and T of the specification.
const G = (r, shape) => gamma(r, shape < 1 ? shape + 1 : shape);
const T = (r, shape) => (shape < 1 ? portableLog(r.float()) / shape : 0);

function specifiedBeta(r, a, b) {
  const [x, y, s, t] = [G(r, a), G(r, b), T(r, a), T(r, b)];
  return x / (x + y * portableExp(t - s));
}

test.each(doublesAround(1))('a shape of %d is boosted only if it is below 1', (shape) => {
  const [ours, plain] = times(2, () => Random.State.make(1));
  expect([gamma(ours, shape), beta(ours, shape, 2), beta(ours, 2, shape)]).toEqual([
    G(plain, shape) * portableExp(T(plain, shape)),
    specifiedBeta(plain, shape, 2),
    specifiedBeta(plain, 2, shape),
  ]);
});

test.each(doublesAround(1e26))('gamma of %d multiplies its cube out only above 1e26', (shape) => {
  const d = shape - 1 / 3;
  for (const draws of times(9, (i) => givingFloat(0.3 + i / 3000))) {
    const w = (1 / Math.sqrt(9 * d)) * tryNormal(draws);
    expect(gamma(draws, shape)).toBe(
      shape > 1e26 ? d + d * w * (3 + w * (3 + w)) : d * (1 + w) * (1 + w) * (1 + w),
    );
  }
});
