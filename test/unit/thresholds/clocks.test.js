// What turns on a single millisecond, call or byte since the last time.
import { startupSnapshot } from 'node:v8';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { BuiltIn } from '../../../src/crypto/entropy/built-in.ts';
import { Feeder } from '../../../src/crypto/entropy/feeder.ts';
import { autoReseed, firebasePushId } from '../../../src/crypto/index.ts';
import { times } from '../../support/engines.js';
import { generatorOf, seeded } from '../../support/generators.js';
import { around } from './around.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'], now: 1e12 }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test.each(around(1001))('a feed is due only after more than a second: %d ms', (pause) => {
  const feeder = new Feeder(() => {}, 1);
  feeder.feed();
  vi.setSystemTime(Date.now() + pause);
  expect(feeder.feed()).toBe(pause > 1000);
});

test('in one unbroken run, randomInt reads the clock at every 16th call', () => {
  const builtIn = new BuiltIn();
  const looks = vi.spyOn(builtIn, 'reserve');
  const counts = times(33, () => builtIn.reserveWithFewClockReads() && looks.mock.calls.length);
  expect(counts).toEqual(times(33, (i) => 1 + Math.floor(i / 16)));
});

test('a push ID follows the specification a millisecond before, at and after the last one', () => {
  const generator = generatorOf(() => Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 2));
  const ids = [10, 10, 9, 11].map((time) => {
    vi.setSystemTime(time);
    return firebasePushId({ generator });
  });
  // In the digits of an ID, `-` is 0 and `0` is 1.
  expect(ids).toEqual([
    '-------9-----------1',
    '-------9-----------2',
    '-------9-----------5',
    '-------A-----------1',
  ]);
});

test.each([0, 1, 2])('autoReseed watches for a snapshot unless its interval is 0: %d', (bytes) => {
  const asked = vi.spyOn(startupSnapshot, 'isBuildingSnapshot');
  autoReseed(seeded(), bytes);
  expect(asked.mock.calls.length > 0).toBe(bytes > 0);
});
