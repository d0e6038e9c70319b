import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exp } from '../../src/exact-math/exp.ts';
import { log, log1p, log1pLessX, logOfFraction } from '../../src/exact-math/log.ts';

/** Doubles of every size in the range, and also evenly spread ones. */
const within = (min, max) =>
  fc.oneof(
    fc.double({ min, max, noNaN: true }),
    fc.integer({ min: 1, max: 2 ** 31 - 1 }).map((n) => min + (max - min) * (n / 2 ** 31)),
  );

test.each([
  ['log below 1', log, Math.log, within(5e-324, 1 - 2 ** -53)],
  ['log above 2', log, Math.log, within(2, 1e307)],
  ['log1p', log1p, Math.log1p, within(-0.999, 9).filter((x) => Math.abs(x) > 1e-307)],
  ['exp', exp, Math.exp, within(-708, 709.7)],
  ['exp near 0', exp, Math.exp, within(-25, 25)],
])("%s is within a few units in the last place of Node's", (_, ours, theirs, values) => {
  fc.assert(
    fc.property(values, (x) => Math.abs(ours(x) / theirs(x) - 1) < 1e-15),
    { numRuns: 10_000 },
  );
});

test('the ends', () => {
  expect([-Infinity, -746, -745, 0, 710, 1e300].map(exp)).toEqual([
    0,
    0,
    5e-324,
    1,
    Infinity,
    Infinity,
  ]);
  expect([log(0), log(1), log1p(-1), log1pLessX(-1)]).toEqual([-Infinity, 0, -Infinity, -Infinity]);
});

test('log1pLessX keeps its digits near 0', () => {
  for (const x of [1e-6, -3e-9, 1e-100]) {
    expect(log1pLessX(x) / (x * x * (x / 3 - 1 / 2 - (x * x) / 4))).toBeCloseTo(1, 14);
  }
});

test('counting the doublings at once gives the logarithm of docs/specification.md', () => {
  function plain(start) {
    let [x, k, series] = [start, 0, 0];
    for (; x < Math.SQRT1_2; k++) x *= 2;
    const s = (x - 1) / (x + 1);
    for (let odd = 21; odd >= 1; odd -= 2) series = series * (s * s) + 1 / odd;
    return 2 * s * series - k * Math.LN2;
  }
  const nearStep = fc
    .tuple(fc.nat(60), fc.integer({ min: -4, max: 4 }), fc.constantFrom(2 ** -52, 1e-10))
    .map(([k, steps, step]) => (Math.SQRT1_2 / 2 ** k) * (1 + steps * step));
  fc.assert(
    fc.property(fc.oneof(within(5e-324, 1), nearStep), (x) => logOfFraction(x) === plain(x)),
    { numRuns: 20_000 },
  );
});
