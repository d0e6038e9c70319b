import { describe, expect, test } from 'vitest';
import { Random3, Random4, Random5 } from '../../../compat/index.ts';
import { Random } from '../../../src/index.ts';
import { ENGINES, times } from '../../support/engines.js';

test.each([
  [[77, 31, 83], Random],
  [[64, 20, 47], Random5],
  [[14, 55, 23], Random4],
])('seed 42 gives %j, also from detached functions', (expected, { init, int }) => {
  init(42);
  expect(times(3, () => int(100))).toEqual(expected);
});

describe.each(ENGINES)('%s', (_, module) => {
  const savedAfter = (seed) => {
    module.init(seed);
    return module.getState().toJSON();
  };

  test('takes one integer or an array of it, as number or bigint, in every seeding call', () => {
    for (const seed of [0, -0, -1, 2 ** 53 - 1, 1 - 2 ** 53]) {
      const expected = savedAfter([BigInt(seed)]);
      expect(savedAfter(seed)).toBe(expected);
      expect(module.State.make(BigInt(seed)).toJSON()).toBe(expected);
      module.fullInit([seed]);
      expect(module.getState().toJSON()).toBe(expected);
    }
    expect(savedAfter([])).not.toBe(savedAfter(1));
  });

  test('seeds itself differently each time', () => {
    const { selfInit, getState, State } = module;
    const seen = times(4, () => {
      selfInit();
      return [getState().toJSON(), State.makeSelfInit().toJSON()];
    });
    expect(new Set(seen.flat()).size).toBe(8);
  });

  test('float defaults to a bound of 1 and scales any number as OCaml does', () => {
    const first = (...bound) => module.State.make(5).float(...bound);
    expect(first()).toBe(first(1));
    expect([first(-0), first(Infinity), first(NaN)]).toEqual([-0, Infinity, NaN]);
  });
});

test('text is seeded as its UTF-8, with lone surrogates as U+FFFD', () => {
  const saved = (seed) => Random.State.make(seed).toJSON();
  expect(saved('a\ud800b\udc00\udbff')).toBe(saved('a\ufffdb\ufffd\ufffd'));
  expect(saved('\ud83c\udfb2')).not.toBe(saved('\ufffd\ufffd'));
  expect(saved('\u00e9')).not.toBe(saved('e\u0301'));
  expect(new Set([42, '42', Buffer.from('42')].map(saved)).size).toBe(3);
});

test('as the manual says, the classic engines repeat a short seed, and the low bit of Random3 is linear', () => {
  expect(Random4.State.make([7, 7])).toEqual(Random4.State.make([7]));
  expect(Random3.State.make([])).toEqual(Random3.State.make([0]));
  const state = Random3.State.make(1);
  const bits = times(500, () => state.bits() & 1);
  expect(bits.slice(55)).toEqual(bits.slice(55).map((_, i) => bits[i] ^ bits[i + 24]));
});
