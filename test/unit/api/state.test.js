import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../src/index.ts';
import { ENGINES, times } from '../../support/engines.js';
import { loadedModel, model } from '../../support/model.js';
import { position, seed, skip } from '../../support/programs.js';

describe.each(ENGINES)('a state of %s', (name, module) => {
  const { State } = module;

  test('is not moved by draws from its copies or from the module', { tags: ['slow'] }, () => {
    fc.assert(
      fc.property(seed, position, position, (seed, start, more) => {
        const state = skip(State.make(seed), start);
        const before = state.toJSON();
        skip(state.copy(), more + 1);
        module.setState(state);
        skip(module.getState(), more + 1);
        expect(module.getState().toJSON()).toBe(before);
        skip(module, more + 1);
        expect(state.toJSON()).toBe(before);
      }),
      { numRuns: 40 },
    );
  });

  test('a chain of copies, each of which draws a little, gives the one stream', {
    tags: ['slow'],
  }, () => {
    fc.assert(
      fc.property(position, fc.array(fc.nat(20), { minLength: 5 }), (start, counts) => {
        const plain = skip(State.make(1), start);
        let state = skip(State.make(1), start);
        for (const count of counts) {
          state = state.copy();
          expect(times(count, () => state.bits())).toEqual(times(count, () => plain.bits()));
        }
        expect(state.toJSON()).toBe(plain.toJSON());
      }),
      { numRuns: 40 },
    );
  });

  test('gives the same numbers when interleaved with other states', { tags: ['slow'] }, () => {
    const alone = [1, 2]
      .map((seed) => State.make(seed))
      .map((state) => times(6000, () => state.bits()));
    const states = [1, 2].map((seed) => State.make(seed));
    const together = times(6000, () => states.map((state) => state.bits()));
    expect([0, 1].map((i) => together.map((pair) => pair[i]))).toEqual(alone);
  });

  test('has split unless it is classic', () => {
    const splits = !/[34]/.test(name);
    expect(['split' in module, 'split' in State.make(0)]).toEqual([splits, splits]);
  });

  test('gives back the type that it was given', () => {
    const state = State.make(3);
    for (const bound of [1, 2 ** 30, 2 ** 40]) {
      expect(state.fullInt(bound)).toBeTypeOf('number');
      expect(state.intInRange(-bound, bound)).toBeTypeOf('number');
      expect(state.fullInt(BigInt(bound))).toBeTypeOf('bigint');
      expect(state.intInRange(0n, BigInt(bound))).toBeTypeOf('bigint');
      expect(state.int64(bound)).toBeTypeOf('bigint');
      expect(state.int64InRange(0, BigInt(bound))).toBeTypeOf('bigint');
    }
    expect(state.intInRange(-0, -0)).toBe(0);
    expect(state.int32InRange(-0, -0)).toBe(0);
  });
});

test('a Fortuna state can be saved again and again at the very end of a request', () => {
  const [state, plain] = [Random.State.make(1), model('Random', [1n])];
  for (let request = 0; request < 3; request++) {
    const expected = skip(plain, 16384).toJSON();
    skip(state, 16384);
    expect(times(3, () => state.toJSON())).toEqual([expected, expected, expected]);
  }
});

test('a Fortuna state can be copied at each of the last words of a request', () => {
  const state = skip(Random.State.make(1), 16384 - 24);
  const plain = skip(model('Random', [1n]), 16384 - 24);
  const expected = times(60, () => Number(plain.bits()));
  for (let i = 0; i < 30; i++, state.bits()) {
    const copy = state.copy().copy();
    expect(times(30, () => copy.bits())).toEqual(expected.slice(i, i + 30));
  }
});

test('a Fortuna state that was loaded near the end of a request can be copied after every draw', () => {
  const near = skip(Random.State.make(1), 16384 - 24);
  for (let i = 0; i < 24; i++, near.bits()) {
    const [state, plain] = [
      Random.State.fromJSON(near.toJSON()),
      loadedModel('Random', near.toJSON()),
    ];
    const expected = times(30, () => `${plain.bits()} ${plain.toJSON()}`);
    expect(times(30, () => `${state.bits()} ${state.copy().toJSON()}`)).toEqual(expected);
  }
});

test("Fortuna's counter carries through all of its 128 bits", () => {
  const state = Random.State.fromJSON(`fortuna1:${'11'.repeat(32)}00${'ff'.repeat(15)}0000`);
  expect(skip(state, 16384).toJSON().slice(-36)).toBe(`01${'00'.repeat(13)}10010000`);
});
