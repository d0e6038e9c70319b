import { expect, test } from 'vitest';
import { parseByteCount } from '../../../src/cli/counts.ts';
import { UsageError } from '../../../src/cli/errors.ts';

test.each([
  ['0', 0],
  ['4096', 4096],
  ['1,000', 1000],
  ['1_000', 1000],
  ['12B', 12],
  ['64k', 65_536],
  ['64K', 65_536],
  ['1KiB', 1024],
  ['1kB', 1000],
  ['1KB', 1000],
  ['2m', 2 ** 21],
  ['4GiB', 2 ** 32],
  ['4gib', 2 ** 32],
  ['1.5 GB', 1.5e9],
  ['1,000.5kB', 1_000_500],
  ['.5k', 512],
  ['4.35MB', 4_350_000],
  ['0.1k', 102],
  ['3T', 3 * 2 ** 40],
])('%s is %d bytes', (text, count) => {
  expect(parseByteCount(text)).toBe(count);
});

test.each([
  '',
  'k',
  '-1',
  '1.5',
  '1.000',
  '1,5GB',
  '1,00',
  '0,500GB',
  '00,500',
  '01,000',
  '1 000',
  '1e3',
  '0x10',
  '5x',
  '1__0',
  '8PiB',
])('%j is refused', (text) => {
  expect(() => parseByteCount(text)).toThrow(UsageError);
});
