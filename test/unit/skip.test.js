import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random4, Random5 } from '../../compat/index.ts';
import { drawsFrom } from '../../src/crypto/index.ts';
import { Random, skip } from '../../src/index.ts';
import { ENGINES, expectInvalid } from '../support/engines.js';
import { seeded } from '../support/generators.js';
import { skip as stepped } from '../support/programs.js';

describe.each(ENGINES)('on %s', (_, module) => {
  test('skip equals that many calls of bits, on both sides of where it starts to jump', () => {
    for (const [before, count] of [
      [0, 0],
      [3, 4096],
      [0, 4097],
      [300, 16_084],
      [16_383, 16_386],
    ]) {
      const state = stepped(module.State.make(count), before);
      const expected = stepped(state.copy(), count);
      expect(skip(state, count).toJSON()).toBe(expected.toJSON());
    }
  });

  test('skip equals that many calls of bits, from any position', { tags: ['slow'] }, () => {
    const nearRequest = fc.tuple(fc.nat(4), fc.nat(4)).map(([k, d]) => Math.abs(16384 * k + d - 2));
    const count = fc.oneof(fc.nat(50), fc.nat(70_000), nearRequest);
    fc.assert(
      fc.property(fc.nat(), count, count, fc.boolean(), (seed, before, n, asBigInt) => {
        const state = stepped(module.State.make(seed), before);
        const expected = stepped(state.copy(), n);
        expect(skip(state, asBigInt ? BigInt(n) : n)).toBe(state);
        expect([state.toJSON(), state.bits()]).toEqual([expected.toJSON(), expected.bits()]);
      }),
      { numRuns: 100 },
    );
  });

  test('it moves a module, and a state behind a proxy', { tags: ['slow'] }, () => {
    const expected = stepped(module.State.make(1), 3_000_001);
    module.init(1);
    expect(skip(module, 3_000_001).getState()).toEqual(expected);
    expect(skip(new Proxy(module.State.make(1), {}), 3_000_001).copy()).toEqual(expected);
  });
});

test("LXM's jumps add up, and its period brings it back", () => {
  const period = 2n ** 64n * (2n ** 128n - 1n);
  const after = (...counts) => counts.reduce((r, count) => skip(r, count), Random5.State.make(1));
  const count = fc.bigInt(0n, 2n ** 200n);
  fc.assert(
    fc.property(count, count, (a, b) => after(a, b).toJSON() === after(a + b).toJSON()),
    { numRuns: 10 },
  );
  expect(after(period - 1n, 1)).toEqual(after());
  expect(after(period / 2n)).not.toEqual(after());
  expect(after(2 ** 53 - 1)).toEqual(after(2n ** 53n - 1n));
  expect(after((period << 1_000_000n) + 5n)).toEqual(after(5));
});

test('any other source is asked for bits', () => {
  expect(skip(drawsFrom(seeded()), 9000).bits()).toBe(stepped(drawsFrom(seeded()), 9000).bits());
});

test("a user's own source may be asked for up to 2^26 draws", () => {
  const own = { float() {}, fullInt() {}, bits: () => expect.unreachable('a first draw') };
  expect(() => skip(own, 2 ** 26)).toThrow('a first draw');
  expectInvalid(() => skip(own, 2 ** 26 + 1), /^skip: expected at most 2\^26 on this source/);
});

test('what would take minutes is refused, as is a bad count, with no change', () => {
  const [state, classic] = [Random.State.make(1), Random4.State.make(1)];
  expectInvalid(() => skip(state, 2 ** 36 + 1), 'at most 2^36 on Random');
  expectInvalid(() => skip(classic, 2n ** 33n + 1n), 'at most 2^33 on Random4');
  for (const count of [-1, -1n, 0.5, NaN, 2 ** 53, '1', undefined]) {
    expectInvalid(() => skip(state, count), /^skip: expected a count >= 0/);
  }
  expect([state, classic]).toEqual([Random.State.make(1), Random4.State.make(1)]);
});
