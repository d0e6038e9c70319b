// Where the length of a value decides how it is written.
import JSBI from 'jsbi';
import { expect, test } from 'vitest';
import { Random5 } from '../../../compat/index.ts';
import { int64 } from '../../../compat/jsbi/index.ts';
import { Hashtbl } from '../../../compat/porting/index.ts';
import { describe as described } from '../../../src/api/errors.ts';
import { randomBytes } from '../../../src/crypto/index.ts';
import { Random, streams } from '../../../src/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { generatorOf } from '../../support/generators.js';
import { around } from './around.js';

test.each(around(40))('an error quotes text of up to 40 characters: %d', (length) => {
  expect(described('z'.repeat(length)).includes('zzz')).toBe(length <= 40);
});

test.each(around(2n ** 159n))('an error writes out a bigint below 2^159: %d', (value) => {
  expect(described(value).includes(value)).toBe(value < 2n ** 159n);
});

test.each(around(2n ** 180n))('an error writes out a JSBI value below 2^180: %d', (value) => {
  const shown = new RegExp(value < 2n ** 180n ? `${value}` : `^(?!.*${value})`);
  expectInvalid(() => int64(Random, JSBI.BigInt(`${value}`)), shown);
});

test.each([
  [0, ''],
  [1, '255'],
  [2, '65535'],
])('%d full bytes are %j in decimal', (length, text) => {
  const generator = generatorOf(() => new Uint8Array(length).fill(255));
  expect(randomBytes(length, { encoding: 'decimal', generator })).toBe(text);
});

test.each(around(4097))('every byte of a key of %d counts, once', (length) => {
  const table = new Hashtbl();
  table.add('a'.repeat(length), 'found');
  const keys = [Buffer.alloc(length, 'a'), Buffer.alloc(length, 'a').fill('b', length - 1)];
  expect(keys.map((key) => table.find(key))).toEqual(['found', undefined]);
});

test('a binary state whose bytes all are hex digits is taken for hex only if it is too long', () => {
  const [short, whole, long] = around(32).map((length) => `lxm1:${'a'.repeat(length)}`);
  expectInvalid(() => Random5.State.ofBinaryString(short), 'cut short');
  expect(Random5.State.ofBinaryString(whole).toBinaryString()).toBe(whole);
  expectInvalid(() => Random5.State.ofBinaryString(long), 'fromJSON');
});

test.each(around(3))('rounding is advised for up to three coordinates: %d', (count) => {
  const advice = count <= 3 ? /Math\.floor/ : /^(?!.*Math\.floor)/;
  expectInvalid(() => streams(Random.State.make(1)).at(...Array(count).fill(0.5)), advice);
});

test.each(around(2n ** 30n))('int points a bigint to fullInt only from 2^30 on: %d', (bound) => {
  expectInvalid(() => Random.int(bound), bound < 2n ** 30n ? /^(?!.*fullInt)/ : /fullInt/);
});
