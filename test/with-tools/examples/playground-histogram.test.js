// The bars and the labels of the playground's histogram.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { histogramOf } from '../../../examples/playground/histogram.ts';

const countsOf = ({ bars }) => bars.map(({ count }) => count);

test.for([
  [
    [0.000123456, 0.999876],
    ['0.0001235', '0.9999'],
  ],
  [
    [1.00000000001, 1.00000009999],
    ['1', '1.0000001'],
  ],
  [
    [1000.0001, 1000.0002],
    ['1000.0001', '1000.0002'],
  ],
  [
    [1, 1 + Number.EPSILON],
    ['1', '1.0000000000000002'],
  ],
  [
    [0, 5e-324],
    ['0', '5e-324'],
  ],
  [
    [-Number.MAX_VALUE, Number.MAX_VALUE],
    ['-1.79769e+308', '1.79769e+308'],
  ],
  [[0.123456, 0.123456], ['0.123456']],
  [[7, 7], ['7']],
])('the axis of %j reads %j', ([values, labels]) => {
  expect(histogramOf(values).labels).toEqual(labels);
});

test('neighbours above 2^53 have a bar each', () => {
  const histogram = histogramOf([0n, 2n, 2n, 1n].map((offset) => 2n ** 61n + offset));
  expect(countsOf(histogram)).toEqual([1, 1, 2]);
  expect(histogram.labels).toEqual(['2305843009213693952', '2305843009213693954']);
});

test('every draw is in a bar, and ends that differ read differently, however close', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(finite, fc.integer({ min: 0, max: 60 }), finite, (x, closeness, y) => {
      for (const other of [y, x - x / 2 ** closeness]) {
        const histogram = histogramOf([x, other]);
        expect(countsOf(histogram).reduce((a, b) => a + b)).toBe(2);
        expect(new Set(histogram.labels).size).toBe(x === other ? 1 : 2);
      }
    }),
  );
});
