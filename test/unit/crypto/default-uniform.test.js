// The secrets of the built-in generator, which take a path of their own through its reserve.
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { randomInt, randomPassword, randomString } from '../../../src/crypto/index.ts';
import { times } from '../../support/engines.js';
import { isUniform } from '../../support/statistics.js';

// With a fixed system and clock, a failure repeats.
beforeAll(() => {
  vi.useFakeTimers({ toFake: ['Date'] });
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.fill(1));
});
afterAll(() => vi.useRealTimers());

// Reducing one, two, three or four bytes modulo such a span would favour its first third.
test.each([3, 3 * 2 ** 6, 3 * 2 ** 14, 3 * 2 ** 22, 3 * 2 ** 30, 3 * 2 ** 46])(
  'randomInt is uniform over %d values',
  (span) => {
    const cells = Math.min(span, 192);
    const cell = () => Math.floor(((randomInt(-7, span - 8) + 7) / span) * cells);
    expect(isUniform(cells, 40_000, cell)).toBe(true);
  },
);

test.each([
  [62, randomString, {}],
  [192, randomString, { alphabet: String.fromCharCode(...times(192, (i) => 0x100 + i)) }],
  [192, randomString, { alphabet: String.fromCodePoint(...times(192, (i) => 0x1f300 + i)) }],
  [62, randomPassword, {}],
])('%d characters are equally likely, case %#', (cells, make, options) => {
  const characters = times(200, () => [...make({ length: 500, ...options })]).flat();
  expect(isUniform(cells, characters.length, () => characters.pop())).toBe(true);
});
