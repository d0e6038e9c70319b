import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomPassword } from '../../../src/crypto/index.ts';
import { bestFactors, byCounting } from '../../../src/crypto/secrets/password/counting.ts';
import { groupsOf } from '../../../src/crypto/secrets/password/groups.ts';
import { readRules } from '../../../src/crypto/secrets/password/rules.ts';
import { Random } from '../../../src/index.ts';
import { expectInvalid, times } from '../../support/engines.js';
import { ALPHANUMERIC, allBut, generatorOf, seeded } from '../../support/generators.js';
import { isUniform } from '../../support/statistics.js';

function isValid(password, rules) {
  const { length, digit = 0, mixedCase = 0, oneOf = '', exclude = '' } = rules;
  const { minDigits = 0, minLower = 0, minUpper = 0, minOneOf = oneOf ? 1 : 0 } = rules;
  const characters = [...password];
  const count = (pattern) => password.match(pattern)?.length ?? 0;
  return (
    characters.length === length &&
    characters.every(
      (c) => (ALPHANUMERIC.includes(c) || oneOf.includes(c)) && !exclude.includes(c),
    ) &&
    count(/\d/g) >= Math.max(digit, minDigits) &&
    count(/[a-z]/g) >= Math.max(mixedCase, minLower) &&
    count(/[A-Z]/g) >= Math.max(mixedCase, minUpper) &&
    characters.filter((c) => oneOf.includes(c)).length >= minOneOf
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

const SMALL_RULES = [
  ['a common class', { length: 3, digit: true, exclude: allBut('01ab') }],
  ['a rare class', { length: 3, digit: true, exclude: allBut('0abcd') }],
  [
    'three rare classes',
    { length: 4, digit: true, mixedCase: true, oneOf: '!?', exclude: allBut('0aB') },
  ],
  ['rare classes that may repeat', { length: 3, mixedCase: true, exclude: allBut('012aB') }],
  ['oneOf within a class', { length: 3, digit: true, oneOf: '1🎲', exclude: allBut('01a') }],
  ['two of a rare class', { length: 4, minDigits: 2, exclude: allBut('0abcd') }],
  ['two of a common class', { length: 4, minDigits: 2, exclude: allBut('01a') }],
  [
    'counts that overlap',
    { length: 4, minDigits: 2, oneOf: '1!', minOneOf: 3, exclude: allBut('01abc') },
  ],
  ['counts that fill it', { length: 5, minLower: 2, minUpper: 3, exclude: allBut('012abC') }],
  [
    'oneOf that is only allowed',
    { length: 3, minLower: 1, oneOf: '!', minOneOf: 0, exclude: allBut('0a') },
  ],
];

test.each(SMALL_RULES)('is uniform over all valid passwords, with %s', (_, rules) => {
  const valid = allValid(rules);
  const generator = seeded();
  expect(
    isUniform(valid.length, 150 * valid.length, () =>
      valid.indexOf(randomPassword({ ...rules, generator })),
    ),
  ).toBe(true);
});

test.each(SMALL_RULES)('counting alone is uniform too, with %s', (_, options) => {
  const valid = allValid(options);
  const rules = readRules(options);
  const groups = groupsOf(rules);
  const { fullInt } = Random;
  Random.init(1);
  const attempt = byCounting(rules, groups, bestFactors(rules, groups), fullInt);
  const draw = () => attempt() ?? draw();
  const index = () => valid.indexOf(draw().join(''));
  expect(isUniform(valid.length, 60 * valid.length, index)).toBe(true);
});

test('digits that count twice over are uniform', () => {
  const generator = seeded();
  const rules = { length: 32, minDigits: 16, oneOf: '0123456789', minOneOf: 32, generator };
  const digits = times(100, () => [...randomPassword(rules)]).flat();
  expect(digits.join('')).toMatch(/^\d{3200}$/);
  expect(isUniform(10, 3200, () => digits.pop())).toBe(true);
});

test('any overlapping rules that can be met are, after a bounded count of bytes', () => {
  const least = fc.oneof(fc.constant(0), fc.nat(8), fc.nat(64));
  const parts = ['0123456789', '7', 'abcdefghijklmnopqrstuvwxyz', 'q', 'XYZ', '!'];
  const rules = fc.record({
    minDigits: least,
    minLower: least,
    minUpper: least,
    minOneOf: least,
    oneOf: fc.subarray(parts, { minLength: 1 }).map((list) => list.join('')),
  });
  fc.assert(
    fc.property(rules, fc.constantFrom(0, 0, 1, 5, 100), (counts, spare) => {
      const shortest = (length) => {
        try {
          return readRules({ ...counts, length }).length;
        } catch ({ message }) {
          return Number(message.match(/at least (\d+)/)[1]);
        }
      };
      const options = { ...counts, length: shortest(0) + spare };
      const inner = seeded();
      let requests = 0;
      const generator = generatorOf((length) => {
        expect(++requests).toBeLessThan(30_000);
        return inner.generate(length);
      });
      expect(isValid(randomPassword({ ...options, generator }), options)).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test('refuses exactly the rules that no password meets', () => {
  const some = (text) => fc.subarray([...text]).map((list) => list.join(''));
  const generator = seeded();
  const rules = fc.record({
    length: fc.nat(4),
    digit: fc.boolean(),
    mixedCase: fc.boolean(),
    minDigits: fc.constantFrom(0, 0, 1, 2),
    minUpper: fc.constantFrom(0, 0, 0, 2),
    minOneOf: fc.constantFrom(undefined, undefined, 0, 2, 3),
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
    { numRuns: 1200 },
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
  { length: 20, minDigits: 20 },
  { length: 64, minDigits: 16, minLower: 16, minUpper: 16, oneOf: '!', minOneOf: 16 },
  { length: 256, minDigits: 64, minLower: 64, minUpper: 64, oneOf: '!', minOneOf: 64 },
  { length: 64, minDigits: 64, oneOf: '7!?', minOneOf: 64 },
  { length: 50_000, minDigits: 2 },
])('meets the least counts of %j', (rules) => {
  expect(isValid(randomPassword({ ...rules, generator: seeded() }), rules)).toBe(true);
});
