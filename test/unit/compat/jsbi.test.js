import JSBI from 'jsbi';
import { describe, expect, test } from 'vitest';
import * as jsbi from '../../../compat/jsbi/index.ts';
import { Random } from '../../../src/index.ts';
import { ENGINES, expectInvalid } from '../../support/engines.js';
import { inNewNode } from '../../support/processes.js';
import { ENGINE_FILES, readCases, stepCount } from '../../support/vectors.js';

const big = (value) => JSBI.BigInt(String(value));

describe('the built package with no BigInt', () => {
  const withoutBigInt = (code) =>
    inNewNode(`
      const { ENGINE_FILES, readCases } = await import('./test/support/vectors.js');
      const { engineDriver, replay, viaJsbi, viaNumbers } = await import('./test/support/replay.js');
      for (const name of ['BigInt', 'BigInt64Array', 'BigUint64Array']) delete globalThis[name];
      const library = { ...(await import('ocaml-random')), ...(await import('ocaml-random/compat')) };
      const big = viaJsbi(await import('ocaml-random/jsbi'), (await import('jsbi')).default);
      console.log(JSON.stringify(${code}));`);

  test.each([
    ['JSBI values', 'big'],
    ['numbers where they reach', "viaNumbers(big, ['fullInt', 'intInRange'])"],
  ])('passes every vector with %s', (_, integers) => {
    const results = withoutBigInt(`Object.entries(ENGINE_FILES).map(([name, file]) =>
      replay(engineDriver(library[name], library.shuffle, ${integers}), readCases(file)))`);
    expect(results).toEqual(
      Object.values(ENGINE_FILES).map((file) => ({ steps: stepCount(readCases(file)), wrong: [] })),
    );
  });

  test('points a bigint call to this entry, and draws nothing', () => {
    const results = withoutBigInt(`
      ['int64', 'int64InRange', 'nativeint', 'nativeintInRange', 'bits64', 'nativebits'].map((name) => {
        const state = library.Random.State.make(42);
        try { state[name](5, 9); } catch (error) { return [error.message, state.int(100)]; }
      })`);
    expect(results).toEqual(
      Array(6).fill([expect.stringMatching(/^Random\..*ocaml-random\/jsbi/), 77]),
    );
  });
});

test.each(ENGINES)('on %s, seeds and states work as with bigint', (_, module) => {
  const seed = [-(2n ** 62n), 2n ** 62n - 1n, -5n];
  const state = jsbi.make(module, [big(seed[0]), big(seed[1]), -5]);
  const value = jsbi.int64InRange(state, -7, big(2n ** 62n));
  expect(value).toBeInstanceOf(JSBI);
  expect(String(value)).toBe(String(module.State.make(seed).int64InRange(-7n, 2n ** 62n)));

  jsbi.init(module, big(seed[0]));
  expect(module.getState().toJSON()).toBe(module.State.make(seed[0]).toJSON());
});

test('the main entry does not mistake a JSBI value for an array of integers', () => {
  expectInvalid(() => Random.init(big(-5)), 'ocaml-random/jsbi');
  expectInvalid(() => Random.int64(big(5)), 'ocaml-random/jsbi');
});

test('bad arguments are refused before any draw', () => {
  Random.init(42);
  for (const bound of [0, big(0), big(-1), big(2n ** 63n), 2 ** 53, 1.5, '5', 5n, [5], undefined]) {
    expectInvalid(() => jsbi.int64(Random, bound), /^Random\.int64: /);
  }
  expectInvalid(
    () => jsbi.fullInt(Random, big(2n ** 62n)),
    /^Random\.full_int: .*4611686018427387904$/,
  );
  expectInvalid(() => jsbi.intInRange(Random, big(2n ** 60n + 1n), big(2n ** 60n)), 'min <= max');
  expectInvalid(() => jsbi.nativeintInRange(Random, 0), /^Random\.nativeint_in_range: /);
  for (const seed of [big(2n ** 64n), big(-(2n ** 63n) - 1n), new Array(1), '42', undefined]) {
    expectInvalid(() => jsbi.init(Random, seed), /^Random\.init: /);
  }
  expectInvalid(() => jsbi.bits64(), 'a module or a state');
  expectInvalid(() => jsbi.make(Random.State, 1), 'a module');
  expect(Random.int(100)).toBe(77);
});

test('Random takes a 64-bit seed, and the engines of OCaml say why they do not', () => {
  for (const seed of [2n ** 62n, -(2n ** 63n), 2n ** 63n, 2n ** 64n - 1n]) {
    expect(jsbi.make(Random, [1, big(seed)])).toEqual(Random.State.make([1, seed]));
    expectInvalid(() => jsbi.make(ENGINES[1][1], big(seed)), 'JSBI.asIntN(63, seed)');
  }
});
