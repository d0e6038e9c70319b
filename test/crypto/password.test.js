import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomPassword } from '../../src/crypto/index.ts';
import { expectInvalid, times } from '../support/engines.js';
import { seeded } from '../support/generators.js';
import { isUniform } from '../support/statistics.js';

const ALPHANUMERIC = times(128, (code) => String.fromCharCode(code)).filter((c) =>
  /[\da-z]/i.test(c),
);
const allBut = (kept) => ALPHANUMERIC.filter((c) => !kept.includes(c)).join('');

function isValid(password, { length, digit, mixedCase, oneOf = '', exclude = '' }) {
  const characters = [...password];
  return (
    characters.length === length &&
    characters.every(
      (c) => (ALPHANUMERIC.includes(c) || oneOf.includes(c)) && !exclude.includes(c),
    ) &&
    (!digit || /\d/.test(password)) &&
    (!mixedCase || (/[a-z]/.test(password) && /[A-Z]/.test(password))) &&
    (!oneOf || characters.some((c) => oneOf.includes(c)))
  );
}

/** Every valid password, by trying every string. */
function allValid(rules) {
  const alphabet = [...new Set([...ALPHANUMERIC, ...(rules.oneOf ?? '')])].filter(
    (c) => !rules.exclude.includes(c),
  );
  let strings = [''];
  for (let i = 0; i < rules.length; i++)
    strings = strings.flatMap((s) => alphabet.map((c) => s + c));
  return strings.filter((password) => isValid(password, rules));
}

test.each([
  ['a common class', { length: 3, digit: true, exclude: allBut('01ab') }],
  ['a rare class', { length: 3, digit: true, exclude: allBut('0abcd') }],
  [
    'three rare classes',
    { length: 4, digit: true, mixedCase: true, oneOf: '!?', exclude: allBut('0aB') },
  ],
  ['rare classes that may repeat', { length: 3, mixedCase: true, exclude: allBut('012aB') }],
  ['oneOf within a class', { length: 3, digit: true, oneOf: '1🎲', exclude: allBut('01a') }],
])('is uniform over all valid passwords, with %s', (_, rules) => {
  const valid = allValid(rules);
  const generator = seeded();
  expect(
    isUniform(valid.length, 150 * valid.length, () =>
      valid.indexOf(randomPassword({ ...rules, generator })),
    ),
  ).toBe(true);
});

test('refuses exactly the rules that no password meets', () => {
  const some = (text) => fc.subarray([...text]).map((list) => list.join(''));
  const generator = seeded();
  const rules = fc.record({
    length: fc.nat(4),
    digit: fc.boolean(),
    mixedCase: fc.boolean(),
    oneOf: some('0a]^'),
    exclude: some('01aB]').map((more) => allBut('01aB') + more),
  });
  fc.assert(
    fc.property(rules, (rules) => {
      const valid = allValid(rules);
      const draw = () => randomPassword({ ...rules, generator });
      if (valid.length === 0) expectInvalid(draw, /^randomPassword: /);
      else if (rules.length > 0) expect(valid).toContain(draw());
    }),
    { numRuns: 600 },
  );
});

test('takes ]\\-^ as plain characters', () => {
  const generator = seeded();
  const used = (rules) =>
    [...new Set(randomPassword({ length: 4000, generator, ...rules }))].sort().join('');
  expect(used({ oneOf: ']\\-^', exclude: allBut('') })).toBe('-\\]^');
  expect(used({ exclude: '^a-z]\\' })).toBe(allBut('az'));
});

test('is quick where almost no string is valid', () => {
  const oneOf = String.fromCodePoint(...times(20_000, (i) => 0x4e00 + i));
  const rules = { length: 4, digit: true, mixedCase: true, oneOf, exclude: allBut('0aB') };
  expect(isValid(randomPassword(rules), rules)).toBe(true);
});

test.each([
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
