// Stability pins of the limits on tries. Within a limit, failed tries leave the result as it is without them.
import { expect, test } from 'vitest';
import { drawsFrom, randomInt, randomPassword } from '../../../src/crypto/index.ts';
import { byTilting } from '../../../src/crypto/secrets/password/tilting.ts';
import { gamma, onSphere, poisson, Random, truncatedNormal } from '../../../src/index.ts';
import { times } from '../../support/engines.js';
import { generatorOf, seeded } from '../../support/generators.js';
import { startingWith } from './around.js';

/** Draws that give the floats of a failing try `count` times, and then sound ones. */
function failing(count, floats) {
  const state = Random.State.make(1);
  return {
    fullInt() {},
    float: startingWith(times(count, () => floats).flat(), () => state.float()),
  };
}

/** A generator whose first `count` requests give `length` bytes that all are `byte`. */
function stuckFor(count, length, byte) {
  const later = seeded();
  const first = Array(count).fill(new Uint8Array(length).fill(byte));
  return generatorOf(startingWith(first, (size) => later.generate(size)));
}

function tilted(count) {
  const below = startingWith(Array(count).fill(2 ** 24 - 1), () => 0);
  return byTilting(
    { length: 1, requirements: [] },
    [{ characters: ['a'], counts: [] }],
    [],
    below,
  )();
}

test.each([
  ['poisson', 1000, (count) => poisson(failing(count, [0, 0.5]), 1e6)],
  ['gamma', 1000, (count) => gamma(failing(count, [0, 1e-9]), 1)],
  ['onSphere', 1000, (count) => onSphere(failing(count, [0.5]), 1)],
  ['truncatedNormal', 1000, (count) => truncatedNormal(failing(count, [0]), -3, 3)],
  ['randomInt', 1000, (count) => randomInt(0, 254, { generator: stuckFor(count, 1, 255) })],
  ["a password's tilting", 1000, tilted],
  ['drawsFrom', 8, (count) => drawsFrom(stuckFor(count, 1024, 255)).int(1000)],
])('%s gives up after %d failures', (_, most, after) => {
  expect([after(most - 2), after(most - 1)]).toEqual([after(0), after(0)]);
  expect(() => after(most)).toThrow('is stuck');
});

test('a password gives up once a generator that repeats itself has wasted 100,000 characters', () => {
  // Zeros give a first try that is all digits.
  const password = (length) =>
    randomPassword({ length, mixedCase: true, generator: stuckFor(400, 1024, 0) });
  expect(password(99_999)).toMatch(/[a-z]/);
  for (const length of [100_000, 100_001]) expect(() => password(length)).toThrow('is stuck');
});
