// Where a password changes its method.
import { expect, test } from 'vitest';
import { drawsFrom, randomPassword } from '../../../src/crypto/index.ts';
import { byTiltingThenCounting } from '../../../src/crypto/secrets/password/methods.ts';
import { readRules } from '../../../src/crypto/secrets/password/rules.ts';
import { choice, sample } from '../../../src/index.ts';
import { times } from '../../support/engines.js';
import { ALPHANUMERIC, seeded } from '../../support/generators.js';
import { around } from './around.js';

const DIGITS = '0123456789';

/** The specification's password with a digit. */
function specified(r, length, alphabet) {
  const isRare = DIGITS.length * length < alphabet.length;
  for (;;) {
    const password = times(length, () => choice(r, alphabet));
    if (isRare) password[sample(r, length, 1)[0]] = choice(r, [...DIGITS]);
    const count = password.filter((one) => DIGITS.includes(one)).length;
    if (isRare ? r.int(count) === 0 : count > 0) return password.join('');
  }
}

test.each(around(60))('in 6 characters, a digit is planted only from over 60: %d', (size) => {
  const lowerFirst = [/\d/, /[a-z]/, /[A-Z]/].flatMap((kind) =>
    ALPHANUMERIC.filter((one) => kind.test(one)),
  );
  const [generator, twin] = [seeded(), seeded()];
  const options = { length: 6, digit: true, exclude: lowerFirst.slice(size).join(''), generator };
  expect(times(5, () => randomPassword(options))).toEqual(
    times(5, () => specified(drawsFrom(twin), 6, lowerFirst.slice(0, size))),
  );
});

// A try takes four draws, and each rejected point takes one more. So a try is due after 19,999, 20,000 or 20,001.
test.each([
  [3, 20_003],
  [0, 20_000],
  [1, 20_001],
])('with %d points rejected, unseeded tilting hands over after %d draws', (rejected, expected) => {
  let draws = 0;
  function below(bound) {
    // Only counting asks for this bound.
    if (bound === 2 ** 26) throw new Error(`counting after ${draws} draws`);
    return draws++ < rejected ? bound - 1 : 0;
  }
  const rules = readRules({ length: 2, minDigits: 2 });
  const attempt = byTiltingThenCounting(rules, { below, mustRepeat: false });
  expect(() => times(6000, attempt)).toThrow(`counting after ${expected} draws`);
});
