import fc from 'fast-check';
import { expect, test } from 'vitest';
import { choice, Random, sample, shuffle } from '../../../src/index.ts';
import { ENGINES, expectInvalid, times } from '../../support/engines.js';
import { isUniform } from '../../support/statistics.js';

test.each(ENGINES)(
  'on %s every order, choice and sample is equally likely',
  { tags: ['slow'] },
  (_, module) => {
    const state = module.State.make(1);
    expect(isUniform(24, 12_000, () => shuffle(state, [0, 1, 2, 3]).join())).toBe(true);
    expect(isUniform(7, 7_000, () => choice(state, [...'abcdefg']))).toBe(true);
    expect(isUniform(60, 18_000, () => sample(state, [...'abcde'], 3).join())).toBe(true);
  },
);

test('shuffle works in place, and alike on arrays and typed arrays', () => {
  const plain = Random.State.make(2);
  const expected = shuffle(plain, times(20, Number));
  for (const items of [
    times(20, Number),
    Uint8Array.from(times(20, Number)),
    BigInt64Array.from(times(20, BigInt)),
  ]) {
    const state = Random.State.make(2);
    expect(shuffle(state, items)).toBe(items);
    expect(state.toJSON()).toBe(plain.toJSON());
    expect(Array.from(items, Number)).toEqual(expected);
  }
});

test('a small or large sample is the start of a plain forward shuffle', { tags: ['slow'] }, () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.nat(400),
      fc.oneof(fc.nat(25), fc.nat(400)),
      (seed, length, wanted) => {
        const count = Math.min(wanted, length);
        const [state, plain] = times(2, () => Random.State.make(seed));
        const expected = times(length, String);
        for (let i = 0; i < count; i++) {
          const j = i + plain.int(length - i);
          [expected[i], expected[j]] = [expected[j], expected[i]];
        }
        const items = Object.freeze(times(length, String));
        expect(sample(state, items, count)).toEqual(expected.slice(0, count));
        expect(state.toJSON()).toBe(plain.toJSON());
      },
    ),
    { numRuns: 1000 },
  );
});

test('a small sample reads only the items that it gives, even of billions', () => {
  const read = [];
  const items = new Proxy(new Array(2 ** 32 - 1), {
    get: (array, key) => (key === 'length' ? array.length : read.push(key)),
  });
  expect(sample(Random.State.make(1), items, 3)).toEqual([1, 2, 3]);
  expect(new Set(read).size).toBe(3);
});

test('bad arguments are refused before any draw', () => {
  const state = Random.State.make(1);
  const before = state.toJSON();
  for (const helper of [shuffle, choice, sample]) {
    const named = new RegExp(`^${helper.name}: `);
    for (const items of [
      undefined,
      null,
      3.5,
      Math.max,
      { length: 1 },
      new DataView(new ArrayBuffer(1)),
    ]) {
      expectInvalid(() => helper(state, items, 1), named);
    }
    for (const random of [undefined, Math.random, [1, 2], Random.State]) {
      expectInvalid(() => helper(random, [1, 2], 1), named);
    }
  }
  expectInvalid(() => shuffle(state, Object.freeze([1, 2])), 'frozen');
  expectInvalid(() => choice(state, []), 'non-empty');
  for (const count of [-1, 3, 0.5, NaN, '1', undefined]) {
    expectInvalid(() => sample(state, [1, 2], count), 'an integer in [0, 2]');
  }
  expect(state.toJSON()).toBe(before);
});
