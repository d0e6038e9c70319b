// The built-in generator serves small secrets from its reserve, and larger ones in another way.
import { createHash } from 'node:crypto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { defaultGenerator, drawsFrom, randomBytes, randomInt } from '../../../src/crypto/index.ts';
import { secretIntegers } from '../../../src/crypto/secrets/sources.ts';
import { times } from '../../support/engines.js';
import { generatorOf, hex, SEED } from '../../support/generators.js';
import { around } from './around.js';

const knownBytes = (label, outputLength) =>
  createHash('shake128', { outputLength }).update(label).digest();
const RESERVE = knownBytes('reserve', 4096);
const request = (length) => knownBytes('request', length);

beforeEach(() => {
  // With the clock stopped, no feed drops the reserve. The reseed drops what an earlier test left.
  vi.useFakeTimers({ toFake: ['Date'], now: 0 });
  const generator = defaultGenerator();
  vi.spyOn(generator, 'generateInto').mockImplementation((bytes) => bytes.set(RESERVE));
  vi.spyOn(generator, 'generate').mockImplementation(request);
  generator.reseed(SEED);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** The first `count` integers up to `largest` that the specification's `randomInt` makes of the reserve. */
function specified(largest, count) {
  const bits = largest.toString(2).length;
  const candidates = hex(RESERVE).match(new RegExp(`.{${2 * Math.ceil(bits / 8)}}`, 'g'));
  return candidates
    .map((digits) => Number(BigInt.asUintN(bits, BigInt(`0x${digits}`))))
    .filter((value) => value <= largest)
    .slice(0, count);
}

test.each([0, 8, 16, 24, 31, 32].flatMap((bits) => around(2 ** bits)).concat(2 ** 32 - 2))(
  'randomInt follows the specification where max − min is %d',
  (width) => {
    expect(times(40, () => randomInt(-7, width - 7) + 7)).toEqual(specified(width, 40));
  },
);

test.each(around(2 ** 32))("a password's draws below %d reach over that range", (bound) => {
  const plain = drawsFrom(generatorOf(request));
  const [expected] = bound <= 2 ** 32 ? specified(bound - 1, 1) : [plain.fullInt(bound)];
  expect(secretIntegers('randomPassword', undefined).below(bound)).toBe(expected);
});

test.each(around(256))('%d bytes come from the reserve only if they are 256 or fewer', (length) => {
  const expected = length <= 256 ? RESERVE.subarray(0, length) : request(length);
  expect(randomBytes(length, 'hex')).toBe(hex(expected));
});
