import { expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { randomPassword, randomString } from '../../../src/crypto/index.ts';
import { command, expectFailure, linesPrinted } from '../../support/command.js';
import { times } from '../../support/engines.js';
import { SEED, seeded } from '../../support/generators.js';

test('--version', () => {
  expect(linesPrinted('--version')).toEqual([manifest.version]);
});

test.each(['', 'bytes', 'draw', 'trace', 'password', 'string'])(
  '%s --help has examples',
  (name) => {
    expect(linesPrinted(`${name} --help`).join('\n')).toMatch(/Examples:\n {2}ocaml-random /);
  },
);

test('with no command it shows the help as wrong use', () => {
  const { status, stdout, stderr } = command('');
  expect([status, stdout.length, stderr]).toEqual([2, 0, expect.stringMatching(/^Usage: /)]);
});

test.each([
  ['password', randomPassword, {}],
  [
    'password -l 5 --digit --mixed-case --one-of -!^ --exclude 0O1l',
    randomPassword,
    { length: 5, digit: true, mixedCase: true, oneOf: '-!^', exclude: '0O1l' },
  ],
  [
    'password --min-digits 3 --min-lower 2 --min-upper 1 --one-of !? --min-one-of 2',
    randomPassword,
    { minDigits: 3, minLower: 2, minUpper: 1, oneOf: '!?', minOneOf: 2 },
  ],
  ['string', randomString, { length: 32 }],
  ['string --length 6 --digits --upper', randomString, { length: 6, digits: true, upper: true }],
  ['string --no-lower', randomString, { length: 32, lower: false }],
  ['string --alphabet 🎲♠x', randomString, { length: 32, alphabet: '🎲♠x' }],
])('%s prints what the library gives', (line, make, options) => {
  const generator = seeded();
  expect(linesPrinted(`${line} -n 3 --seed`, SEED.toString())).toEqual(
    times(3, () => make({ ...options, generator })),
  );
});

test('unseeded passwords differ', () => {
  expect(linesPrinted('password')).not.toEqual(linesPrinted('password'));
});

test.each([
  ['byts', 'Did you mean bytes?'],
  ['password --length 2 --digit --mixed-case', 'at least 3'],
  ['password --length 1.5', '--length: expected a whole number'],
  ['password 12', 'too many arguments'],
  ['string --length 2,000,000', '1048576'],
  ['string --alphabet ab --digits', 'got both'],
])('%s is wrong use', (line, why) => {
  expectFailure(command(line), 2, why);
});
