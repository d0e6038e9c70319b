// Where Marshal changes the size of an integer, and where its data ends.
import { expect, test } from 'vitest';
import { Random4 } from '../../../compat/index.ts';
import { fromMarshal, toMarshal } from '../../../compat/porting/index.ts';
import { classicStateOf, expectInvalid } from '../../support/engines.js';
import { hex } from '../../support/generators.js';

const START = 'a0080000dc00';

function withHeader(data, length = data.length / 2) {
  const header = Buffer.from(`8495a6be${'00'.repeat(16)}`, 'hex');
  header.writeUInt32BE(length, 4);
  return Buffer.concat([header, Buffer.from(data, 'hex')]);
}

const read = (cell, index) => fromMarshal(Random4, withHeader(START + cell.repeat(55) + index));

// As OCaml 4.13.1's Marshal.to_string writes them.
test.each([
  [63, '7f'],
  [64, '0040'],
  [65, '0041'],
  [127, '007f'],
  [128, '010080'],
  [129, '010081'],
  [32767, '017fff'],
  [32768, '0200008000'],
  [32769, '0200008001'],
])('a cell of %d is written and read as %s', (value, cell) => {
  const state = classicStateOf(() => value);
  expect(hex(toMarshal(state).subarray(20))).toBe(`${START}${cell.repeat(55)}40`);
  expect(read(cell, '40')).toEqual(state);
});

test.each(['76', '0036', '010036', '0200000036', '030000000000000036'])(
  'the last index, 54, is read as %s after the longest cells',
  (index) => {
    expect(read('030000000000000001', index).toJSON()).toBe(`lfsr2:${'01000000'.repeat(55)}36`);
  },
);

test.each([
  ['the code below those of the tiny integers', '3f', '40'],
  ['the code above them', '80', '40'],
  ['the code after those of the sized integers', '41', `04${'00'.repeat(16)}`],
  ['an integer that lacks its last byte', '41', '0100'],
  ['an index with its sign bit set', '41', '0280000005'],
])('%s is refused', (_, cell, index) => {
  expectInvalid(() => read(cell, index), 'another type');
});

test.each([
  [599, 'cut short'],
  [600, 'cut short'],
  [601, 'another type'],
])('a lone header that claims %d bytes in all is taken for: %s', (size, why) => {
  expectInvalid(() => fromMarshal(Random4, withHeader('', size - 20)), why);
});
