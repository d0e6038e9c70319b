// States and generators as values that programs compare, wrap and clone.
import assert from 'node:assert';
import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random3_12, Random4, Random5, Random5_0 } from '../../../compat/index.ts';
import * as jsbi from '../../../compat/jsbi/index.ts';
import { autoReseed, drawsFrom, Fortuna, fork, randomBytes } from '../../../src/crypto/index.ts';
import { shuffle } from '../../../src/index.ts';
import { classicStateOf, ENGINES, times } from '../../support/engines.js';
import { GENERATORS, SEED, seeded } from '../../support/generators.js';
import { call, position, run, skip } from '../../support/programs.js';

const require = createRequire(import.meta.url);

/** A proxy that wraps every object it hands out, as a reactive store does. */
const reactive = (target) =>
  new Proxy(target, {
    get(object, key, receiver) {
      const value = Reflect.get(object, key, receiver);
      return typeof value === 'object' && value !== null ? reactive(value) : value;
    },
  });

const CLONERS = [
  (object) => Object.assign(Object.create(Object.getPrototypeOf(object)), object),
  (object) =>
    Object.create(Object.getPrototypeOf(object), Object.getOwnPropertyDescriptors(object)),
];

const ADVICE = /: called on a clone: clone with copy\(\)$/;
const DETACHED = /: called without its object: wrap a callback in an arrow function$/;

describe.each(ENGINES)('states of %s', (name, module) => {
  const { State } = module;

  test('are deep-equal exactly when their futures are', () => {
    fc.assert(
      fc.property(position, (count) => {
        const state = skip(State.make(1), count);
        const filled = State.make(1);
        filled.fillInt(new Int32Array(count), 1);
        for (const twin of [filled, state.copy(), State.fromJSON(state.toJSON())]) {
          expect(twin).toStrictEqual(state);
          assert.deepStrictEqual(twin, state);
          twin.bits();
          expect(twin).not.toEqual(state);
          assert.notDeepStrictEqual(twin, state);
        }
      }),
      { numRuns: 25 },
    );
    expect(State.make(1)).not.toEqual(State.make(2));
  });

  test('draw and save through a proxy, which moves the state itself', () => {
    fc.assert(
      fc.property(fc.array(call), (calls) => {
        const [state, plain] = times(2, () => State.make(1));
        const store = reactive({ state });
        const play = (r) => [
          ...calls.map((call) => run(r, call)),
          shuffle(r, [1, 2, 3]),
          r.fillInt([0, 0], 9),
          State.int(r, 6),
          String(jsbi.bits64(r)),
          r.copy().toBinaryString(),
          r.split?.(),
        ];
        expect(play(store.state)).toEqual(play(plain));
        expect(JSON.stringify(store)).toBe(JSON.stringify({ state: plain }));
        module.setState(store.state);
        expect([state, module.getState()]).toEqual([plain, plain]);
      }),
      { numRuns: 20 },
    );
  });

  test('a clone or a detached method says what to do, and never moves the original', () => {
    const state = State.make(1);
    for (const clone of CLONERS.map((cloner) => cloner(state))) {
      for (const use of ['bits', 'float', 'bits64', 'copy', 'toJSON']) {
        expect(() => clone[use]()).toThrow(ADVICE);
        expect(() => reactive(clone)[use]()).toThrow(ADVICE);
      }
    }
    expect(() => [6, 6].map(state.int)).toThrow(DETACHED);
    expect(state).toEqual(State.make(1));
  });

  test('a frozen one still draws', () => {
    expect(Object.freeze(State.make(1)).bits64()).toBe(State.make(1).bits64());
  });

  test('one from a second copy of the package is accepted, as are its modules', () => {
    const second = require(`../../../dist/${name === 'Random' ? 'index' : 'compat'}.cjs`)[name];
    const foreign = skip(second.State.make(5), 3);
    module.setState(foreign);
    expect(module.getState().toJSON()).toBe(foreign.toJSON());
    expect(State.int(foreign, 1000)).toBe(module.int(1000));
    expect(String(jsbi.int64(foreign, 2 ** 50))).toBe(String(module.int64(2 ** 50)));
    expect(jsbi.make(second, [5, -1]).toJSON()).toBe(State.make([5, -1]).toJSON());
  });
});

test('engines that share a saved form have unequal states', () => {
  expect(Random5.State.make(1)).not.toEqual(Random5_0.State.make(1));
  expect(Random4.State.make(1)).not.toEqual(Random3_12.State.make(1));
});

test('a turned classic ring has the same future, and is equal', () => {
  const turned = classicStateOf((i) => ((i + 52) % 55) ** 5).toJSON();
  const [a, b] = [
    classicStateOf((i) => i ** 5),
    Random4.State.fromJSON(`${turned.slice(0, -2)}03`),
  ];
  expect(a.toJSON()).not.toBe(b.toJSON());
  expect(a).toEqual(b);
  expect(times(99, () => a.bits())).toEqual(times(99, () => b.bits()));
});

test('JSBI values from a second copy of that library are accepted', () => {
  const path = require.resolve('jsbi');
  delete require.cache[path];
  const other = require(path);
  const big = other.BigInt('-4611686018427387904');
  expect(jsbi.bits64(Random5)).not.toBeInstanceOf(other);
  const state = jsbi.make(Random5, big);
  expect(String(jsbi.intInRange(state, big, 0))).toBe(
    String(Random5.State.make(-(2n ** 62n)).intInRange(-(2n ** 62n), 0n)),
  );
});

describe.each([
  ...GENERATORS.map(([name, Generator]) => [name, () => seeded(Generator)]),
  ['autoReseed', () => autoReseed(seeded(), 0)],
])('%s', (_, make) => {
  test('is not equal to one that differs', () => {
    const [a, b] = [make(), make()];
    b.generate(1);
    for (const [first, second] of [
      [a, b],
      [drawsFrom(a), drawsFrom(b)],
    ]) {
      expect(first).not.toEqual(second);
      expect(isDeepStrictEqual(first, second)).toBe(false);
    }
  });

  test('works through a proxy', () => {
    const play = (generator) => [
      generator.reseed(SEED),
      generator.generate(5),
      generator.generateInto(new Uint8Array(3)),
      generator.copy().generate(2),
      [generator.seeded, generator.blockSize, fork(generator).seeded],
      generator.addEntropy?.(new Uint8Array(70)),
      generator.importEntropy?.(generator.exportEntropy()),
      randomBytes(4, { generator }),
      reactive(drawsFrom(generator)).int(1000),
    ];
    expect(play(reactive(make()))).toEqual(play(make()));
  });

  test('a clone or a detached method says what to do', () => {
    for (const cloner of CLONERS) {
      expect(() => cloner(make()).generate(1)).toThrow(ADVICE);
      expect(() => cloner(drawsFrom(new Fortuna())).bits()).toThrow(
        /on a clone: call drawsFrom again$/,
      );
    }
    expect(() => [1].map(make().generate)).toThrow(DETACHED);
  });
});
