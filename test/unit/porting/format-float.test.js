import { expect, test } from 'vitest';
import * as porting from '../../../compat/porting/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { replaySurroundings } from '../../support/replay-porting.js';
import { readCases } from '../../support/vectors.js';

const { formatFloat, stringOfFloat } = porting;

test("OCaml's answers", () => {
  const cases = readCases('order-and-print').filter(({ kind }) => kind === 'print');
  expect(cases.length).toBeGreaterThan(200);
  expect(replaySurroundings(porting, cases).wrong).toEqual([]);
});

// As printed by OCaml 4.13.1.
test.each([
  ['%#g', 1, '1'],
  ['%+E', Number.NaN, '+NAN'],
  ['%g', Number.NaN, 'nan'],
  ['%-08.f', -0, '-0      '],
  ['% 08G', -Infinity, '-0000INF'],
  ['%+ f', 1, '+1.000000'],
  ['a%%%5.1fb', 1, 'a%  1.0b'],
  ['%!%%!%.1f\n%!', 1, '%!1.0\n'],
  ['%.0g', 1e5, '1e+05'],
])('%j of %d is %j', (format, x, text) => {
  expect(formatFloat(format, x)).toBe(text);
});

test('string_of_float of the special values', () => {
  expect([Number.NaN, Infinity, -0].map(stringOfFloat)).toEqual(['nan', 'inf', '-0.']);
});

test('a bad format or value is refused', () => {
  for (const format of ['', '%d', '%f %f', '%%f', '%.10000f', '%f%', 2.5, `${'a'.repeat(1e7)}%f`]) {
    expectInvalid(() => formatFloat(format, 1), 'formatFloat: expected a format with one');
  }
  expectInvalid(() => formatFloat('%f', '1'), 'a number, got "1"');
  expectInvalid(() => stringOfFloat(1n), 'stringOfFloat: expected a number, got 1n');
});
