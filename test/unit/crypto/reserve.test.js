import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Reserve } from '../../../src/crypto/entropy/reserve.ts';
import { randomInt } from '../../../src/crypto/index.ts';
import { times } from '../../support/engines.js';
import { generatorOf, hex, seeded } from '../../support/generators.js';

/** A reserve on a seeded generator, and a look at its store. */
function watchedReserve() {
  const generator = seeded();
  let store;
  return [new Reserve((bytes) => (store = generator.generateInto(bytes))), () => store];
}

test('it serves each byte once, in order, across refills', () => {
  const [reserve] = watchedReserve();
  const generator = seeded();
  const requests = Buffer.concat(times(3, () => generator.generate(4096)));
  expect(times(100, () => hex(reserve.take(101))).join('')).toBe(hex(requests.subarray(0, 10_100)));
});

test('it wipes what it serves, and the rest when it is dropped', () => {
  const [reserve, store] = watchedReserve();
  reserve.take(30);
  reserve.upTo(0xffff);
  expect(hex(store())).toBe('00'.repeat(32) + hex(seeded().generate(4096).subarray(32)));
  reserve.drop();
  expect(store().some(Boolean)).toBe(false);
  expect(reserve.take(16).some(Boolean)).toBe(true);
});

test('its integers are those of the plain randomInt on the same bytes', () => {
  const largest = fc.oneof(fc.nat(300), fc.nat(70_000), fc.integer({ min: 0, max: 2 ** 32 - 1 }));
  const [[fast], [plain]] = [watchedReserve(), watchedReserve()];
  const generator = generatorOf((length) => plain.take(length));
  fc.assert(
    fc.property(largest, (max) => fast.upTo(max) === randomInt(0, max, { generator })),
    { numRuns: 5000 },
  );
});
