import { expect, test } from 'vitest';
import { randomPassword } from '../../../src/crypto/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { allBut } from '../../support/generators.js';

test.each([
  [{ length: 4, minDigits: 2, minUpper: 3 }, 'at least 5 for minDigits and minUpper'],
  [{ minDigits: 2, exclude: '0123456789' }, 'minDigits needs a digit'],
  [{ minOneOf: 2 }, 'characters in oneOf'],
  ...[-1, 1.5, 65, true, '2', null].map((minLower) => [
    { minLower },
    'minLower to be an integer in [0, 64]',
  ]),
  [{ digit: true, exclude: '0123456789' }, 'digit needs a digit, but exclude bars them all'],
  [{ mixedCase: true, exclude: allBut('a') }, 'mixedCase needs an upper-case letter'],
  [{ oneOf: '!', exclude: '!' }, 'oneOf needs one of its characters'],
  [{ exclude: allBut('') }, 'a password needs characters'],
  [
    { length: 3, digit: true, mixedCase: true, oneOf: '!' },
    'at least 4 for digit and mixedCase and oneOf',
  ],
])('names the conflict in %j', (rules, conflict) => {
  expectInvalid(() => randomPassword(rules), conflict);
});

test.each([
  [{ minDigits: 2, oneOf: '7!', minOneOf: 3 }, 3],
  [{ minDigits: 3, minUpper: 1, oneOf: '7', minOneOf: 2 }, 4],
  [{ minDigits: 2, minLower: 1, oneOf: 'a!', minOneOf: 3 }, 5],
])('a character may count twice in %j, which needs a length of %d', (rules, length) => {
  expect(randomPassword({ ...rules, length })).toHaveLength(length);
  expectInvalid(() => randomPassword({ ...rules, length: length - 1 }), `at least ${length}`);
});
