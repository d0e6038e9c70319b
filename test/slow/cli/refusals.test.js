// The command's values, too small, too large, fractional and of a wrong kind. Only those named here get a hint.
import { expect, test } from 'vitest';
import { parseByteCount, wholeNumber } from '../../../src/cli/counts.ts';
import { parseCall } from '../../../src/cli/draw/calls.ts';
import { parseSeed } from '../../../src/cli/draw/seed.ts';
import { UsageError } from '../../../src/cli/errors.ts';
import { Random } from '../../../src/index.ts';
import { command, expectFailure, linesPrinted } from '../../support/command.js';
import { hintIn } from '../../support/hints.js';

const HASH = '0x9e3779b97f4a7c15f39cc0605cedc834';
const AS_TEXT = 'to pass it as text, put a word before it, as in --seed hash:SEED';
const ONLY_RANDOM = 'only Random takes that, without --ocaml';

const PARSERS = {
  'draw --seed': (text) => parseSeed(text, true),
  'draw --ocaml --seed': (text) => parseSeed(text, false),
  'draw int': (text) => parseCall('int', [text]),
  'draw float': (text) => parseCall('float', [text]),
  bytes: parseByteCount,
  'bytes --seed': (text) => parseByteCount(text, true),
  '-n': wholeNumber('-n'),
};

test.each([
  ['draw --seed', HASH, 'got more than 64 bits', AS_TEXT],
  ['draw --seed', `1,${2n ** 64n}`, 'got more than 64 bits as item 2', AS_TEXT],
  ['draw --seed', `${-(2n ** 63n) - 1n}`, 'in [-2^63, 2^64)', AS_TEXT],
  ['draw --seed', '1,,2', 'got nothing as item 2'],
  ['draw --seed', '[1; a]', 'an integer or a fraction, got text as item 2'],
  ['draw --ocaml --seed', `${2n ** 62n}`, "got more than OCaml's 63 bits"],
  ['draw --ocaml --seed', `${-(2n ** 62n) - 1n}`, 'in [-2^62, 2^62)'],
  ['draw --ocaml --seed', '1,,2', 'got nothing as item 2'],
  ['draw --ocaml --seed', '2.5', 'got a fraction', ONLY_RANDOM],
  ['draw --ocaml --seed', 'hello', 'got text', ONLY_RANDOM],
  ['draw int', '2.5', 'expected an integer'],
  ['draw int', 'six', 'expected an integer'],
  ['draw float', '-1e999', 'expected a finite number'],
  ['draw float', 'six', 'expected a finite number'],
  ['bytes', '-1', 'expected a count such as'],
  ['bytes', '2.5', 'expected a count such as'],
  ['bytes', 'six', 'expected a count such as'],
  ['bytes', '8PiB', 'below 8 PiB', 'give none for an endless stream'],
  ['bytes --seed', '-1', 'got something else'],
  ['bytes --seed', '2.5', 'got something else'],
  ['bytes --seed', 'world', 'got something else', 'a seed of several words needs quotes'],
  ['bytes --seed', '34 56', 'got something else', 'a seed of several words needs quotes'],
  ['-n', '-1', 'a whole number, got'],
  ['-n', '2.5', 'a whole number, got'],
  ['-n', 'six', 'a whole number, got'],
  ['-n', `${2 ** 53}`, 'a whole number below 2^53'],
])('%s %s is refused with "%s"', (where, text, words, hint = '') => {
  const fits = ({ message }) =>
    message.includes(words) &&
    hintIn(message) === hint &&
    !(where.endsWith('--seed') && message.includes(text));
  expect(() => PARSERS[where](text)).toThrow(UsageError);
  expect(() => PARSERS[where](text)).toThrow(expect.toSatisfy(fits));
});

test('the widest seeds are taken', () => {
  const ends = (low, high) => [-(2n ** low), 2n ** high - 1n];
  expect(parseSeed(ends(63n, 64n).join(), true)).toEqual(ends(63n, 64n));
  expect(parseSeed(ends(62n, 62n).join(), false)).toEqual(ends(62n, 62n));
});

test('a hash is refused as a number, and taken as the hint says', () => {
  expectFailure(command(`draw bits --seed ${HASH}`), 2, AS_TEXT);
  expect(linesPrinted(`draw bits --seed hash:${HASH}`)).toEqual([
    `${Random.State.make(`hash:${HASH}`).bits()}`,
  ]);
});
