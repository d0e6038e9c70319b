import { expect, test } from 'vitest';
import { int64 } from '../../../compat/jsbi/index.ts';
import * as api from '../../../src/crypto/index.ts';
import { createRandomStream } from '../../../src/node/index.ts';
import { times } from '../../support/engines.js';
import { generatorOf, hex, seeded } from '../../support/generators.js';

const { drawsFrom, randomInt, randomPassword, randomString } = api;

const stuckOn = (byte) => generatorOf((length) => new Uint8Array(length).fill(byte));

test.each([
  ['randomInt', 0xff, (generator) => randomInt(1, 6, { generator })],
  ['randomInt', 0xff, (generator) => randomInt(0n, 10n ** 30n, { generator })],
  ['randomString', 0xff, (generator) => randomString({ length: 4, generator })],
  ['randomPassword', 0xff, (generator) => randomPassword({ generator })],
  ['randomPassword', 0, (generator) => randomPassword({ mixedCase: true, generator })],
  ['randomPassword', 0, (generator) => randomPassword({ minUpper: 2, generator })],
  ['randomPassword', 0xff, (generator) => randomPassword({ minUpper: 9, generator })],
  ['drawsFrom(generator).float', 0, (g) => drawsFrom(g).float()],
  ['drawsFrom(generator).fillFloat', 0, (g) => drawsFrom(g).fillFloat(new Float64Array(999))],
  ['drawsFrom(generator).int', 0xff, (g) => drawsFrom(g).int(6)],
  ['drawsFrom(generator).int32InRange', 0x7f, (g) => drawsFrom(g).int32InRange(-(2 ** 31), 5)],
  ['drawsFrom(generator).int64', 0xff, (g) => drawsFrom(g).int64(6n)],
  ['drawsFrom(generator)', 0xff, (g) => int64(drawsFrom(g), 6)],
])('%s throws on a generator that is stuck on %d', (call, byte, use) => {
  expect(() => use(stuckOn(byte))).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(
        new RegExp(`^${call.replace(/[().]/g, '\\$&')}: the generator is stuck`),
      ),
    }),
  );
});

test('constant bytes that are never rejected keep working, as a test double needs', () => {
  const generator = stuckOn(1);
  const draws = drawsFrom(generator);
  expect(new Set(times(9000, () => draws.int(6))).size).toBe(1);
  expect(new Set(times(9000, () => String(int64(draws, 6)))).size).toBe(1);
  expect(draws.fillFloat(new Float64Array(50_000)).every(Boolean)).toBe(true);
  expect(randomString({ length: 50_000, alphabet: 'ab', generator })).toBe('b'.repeat(50_000));
  expect(randomPassword({ length: 200_000, generator })).toHaveLength(200_000);
});

test('a generator that repeats itself only at first still gives a password', () => {
  const later = seeded();
  let requests = 0;
  const generator = generatorOf((length) =>
    requests++ < 3 ? new Uint8Array(length) : later.generate(length),
  );
  expect(randomPassword({ mixedCase: true, generator })).toMatch(/^(?=.*[a-z])(?=.*[A-Z])/);
  expect(requests).toBeGreaterThan(3);
});

test('a long fill that rejects half of its draws is not taken for stuck', () => {
  expect(drawsFrom(seeded()).fillInt(new Int32Array(500_000), 2 ** 29 + 1)).toHaveLength(500_000);
});

test.each([
  ['randomString', (generator) => randomString({ length: 4, generator })],
  ['randomPassword', (generator) => randomPassword({ generator })],
  ['randomInt', (generator) => randomInt(1, 6, { generator })],
  ['fork', api.fork],
])('%s reports too few bytes under its own name', (call, use) => {
  expect(() => use(generatorOf(() => new Uint8Array(0)))).toThrow(
    new RegExp(`^${call}: expected the generator`),
  );
});

test('a generator that reuses its buffer repeats nothing', async () => {
  const [inner, buffer] = [seeded(), new Uint8Array(65_536)];
  const generator = generatorOf((length) => inner.generateInto(buffer.subarray(0, length)));
  const chunks = await createRandomStream({ length: 200_000, generator }).toArray();
  expect(hex(Buffer.concat(chunks)) === hex(seeded().generate(200_000))).toBe(true);
  const [first, second] = times(2, () => api.randomBytes(16, { generator }));
  expect(first).not.toEqual(second);
});
