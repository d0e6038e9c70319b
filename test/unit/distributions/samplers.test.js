// What must hold for any arguments. test/with-tools/statistics has the shapes.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  dirichlet,
  multinomial,
  onSphere,
  portableExp,
  portableLog,
  Random,
  sample,
  truncatedNormal,
} from '../../../src/index.ts';
import { classicStateOf, expectInvalid, givingFloat, times } from '../../support/engines.js';

const r = Random.State.make(1);
const sum = (list) => list.reduce((a, b) => a + b, 0);
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const weight = fc.double({ min: 0, max: Number.MAX_VALUE, noNaN: true });

test('a sample of a range is that of its array, and quick on a huge one', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(300), fc.nat(300), (seed, count, more) => {
      const n = count + more * (seed % 30);
      const [a, b] = times(2, () => Random.State.make(seed));
      expect([sample(a, n, count), a]).toEqual([sample(b, times(n, Number), count), b]);
    }),
    { numRuns: 60 },
  );
  expect(new Set(sample(r, 2 ** 53 - 1, 1000)).size).toBe(1000);
});

test('truncatedNormal is finite and within any ends', { tags: ['slow'] }, () => {
  const end = fc.oneof(fc.double({ noNaN: true }), fc.integer({ min: -9, max: 9 }));
  const sd = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });
  fc.assert(
    fc.property(
      end,
      end,
      fc.oneof(finite, fc.constant(0)),
      fc.oneof(sd, fc.constant(1)),
      (a, b, mean, sd) => {
        const [min, max] = a < b ? [a, b] : [b, a];
        fc.pre(min < Infinity && max > -Infinity);
        const value = truncatedNormal(r, min, max, mean, sd);
        return Number.isFinite(value) && value >= min && value <= max;
      },
    ),
    { numRuns: 20_000 },
  );
  expect(truncatedNormal(r, 0, 9, 4, 0)).toBe(4);
});

test('multinomial sums to n, and gives a weight of 0 nothing', () => {
  const n = fc.oneof(fc.nat(50), fc.integer({ min: 0, max: 1e15 }));
  fc.assert(
    fc.property(n, fc.array(fc.oneof(weight, fc.nat(2))), (n, weights) => {
      fc.pre(weights.some(Boolean));
      const counts = multinomial(r, n, weights);
      expect(sum(counts)).toBe(n);
      return counts.every(
        (count, i) => Number.isInteger(count) && count >= 0 && (weights[i] > 0 || count === 0),
      );
    }),
  );
  expect(multinomial(r, -0, new Set([1, 2]))).toEqual([0, 0]);
});

test.each([
  [4, 11],
  [1e-3, 2e-3],
])('beside the shapes %d and %d, one of 0 gives 0 and draws nothing', (a, b) => {
  const [r, plain] = [Random.State.make(1), Random.State.make(1)];
  const [x, y] = dirichlet(plain, [a, b]);
  expect([dirichlet(r, [0, a, -0, b]), r]).toEqual([[0, x, 0, y], plain]);
  expect(dirichlet(r, [0, a])).toEqual([0, 1]);
});

test('dirichlet sums to 1, and onSphere has length 1', () => {
  const shape = fc.double({ min: 1e-100, max: 1e100, noNaN: true });
  fc.assert(
    fc.property(fc.array(shape, { minLength: 1 }), (shapes) => {
      const parts = dirichlet(r, shapes);
      expect(sum(parts)).toBeCloseTo(1, 14);
      expect(sum(onSphere(r, shapes.length).map((x) => x * x))).toBeCloseTo(1, 14);
      return parts.length === shapes.length && parts.every((part) => part >= 0 && part <= 1);
    }),
  );
  expect(new Set(times(50, () => onSphere(r, 1)[0]))).toEqual(new Set([-1, 1]));
});

test('portableLog and portableExp are Math.log and Math.exp, to a few units in the last place', () => {
  const isClose = (ours, theirs) =>
    Object.is(ours, theirs) ||
    Math.abs(ours - theirs) <= Math.max(1e-323, 9e-16 * Math.abs(theirs));
  const x = fc.oneof(
    fc.double(),
    fc.double({ min: 0.5, max: 2 }),
    fc.integer({ min: -75e4, max: 72e4 }).map((i) => i / 1e3),
  );
  fc.assert(
    fc.property(
      x,
      (x) => isClose(portableLog(x), Math.log(x)) && isClose(portableExp(x), Math.exp(x)),
    ),
    { numRuns: 20_000 },
  );
  const edges = [0, -0, 1, -1, Infinity, -Infinity, NaN];
  expect(edges.map(portableLog)).toEqual(edges.map(Math.log));
  expect([0, Infinity, -Infinity, NaN].map(portableExp)).toEqual([1, Infinity, 0, NaN]);
});

test('a stuck state gives an error, and no hang', () => {
  expect(() =>
    truncatedNormal(
      classicStateOf(() => 0),
      -1,
      9,
    ),
  ).toThrow('truncatedNormal: the state is stuck');
  expect(() => onSphere(givingFloat(0.5), 3)).toThrow('onSphere: the state is stuck');
});

test.each([
  [
    sample,
    [
      [-1, 0],
      [1.5, 1],
      [2 ** 53, 1],
      [NaN, 0],
      [3, 4],
      [4e9, 2 ** 24 + 1],
    ],
  ],
  [
    truncatedNormal,
    [
      [1, 0],
      [NaN, 1],
      ['0', 1],
      [0],
      [Infinity, Infinity],
      [0, 1, Infinity],
      [0, 1, 0, -1],
      [0, 1, 2, 0],
      [0, 1, -1, 0],
      [0, '1'],
      [-Infinity, -Infinity],
    ],
  ],
  [
    multinomial,
    [
      [-1, [1]],
      [0.5, [1]],
      [2e15, [1]],
      [1, []],
      [1, [0]],
      [1, [1, -1]],
      [1, [Infinity]],
      [1, 2],
    ],
  ],
  [
    dirichlet,
    [[[]], [[0, -0]], [[-1, 1]], [[1, -1]], [[1, 1e-101]], [[1, NaN]], [['1']], [2], [[1e101]]],
  ],
  [onSphere, [[0], [1.5], ['3'], [], [2 ** 24 + 1]]],
])('%o refuses bad arguments, and draws nothing', (sampler, cases) => {
  const state = Random.State.make(1);
  for (const args of cases)
    expectInvalid(
      () => sampler(state, ...args),
      new RegExp(`^${sampler.name}: expected .+, got .`),
    );
  expect(state).toEqual(Random.State.make(1));
});

test.each([
  [onSphere, [2 ** 24]],
  [sample, [4e9, 2 ** 24]],
])('%o does not refuse its largest count', (sampler, args) => {
  const stop = () => {
    throw new Error('the first draw');
  };
  expect(() => sampler({ float: stop, fullInt: stop }, ...args)).toThrow('the first draw');
});

test('the portable functions coerce nothing', () => {
  expectInvalid(() => portableLog('1'), 'portableLog: expected a number');
  expectInvalid(() => portableExp(1n), 'portableExp: expected a number');
});
