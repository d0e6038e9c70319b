import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random5 } from '../../compat/index.ts';
import { traced } from '../../compat/porting/index.ts';
import { Random, restore, streams } from '../../src/index.ts';
import { ENGINES, expectInvalid, times } from '../support/engines.js';
import { position, skip } from '../support/programs.js';

describe.each(ENGINES)('on %s', (name, module) => {
  const { State } = module;

  test('a state, a proxy and the module go back in place, again and again', () => {
    fc.assert(
      fc.property(position, position, (start, more) => {
        const saved = skip(State.make(1), start);
        const plain = skip(State.make(1), start);
        const future = times(40, () => plain.bits());
        for (const r of [State.make(2), new Proxy(State.make(2), {}), module]) {
          for (const from of [saved, new Proxy(saved, {})]) {
            expect(restore(skip(r, more), from)).toBe(r);
            expect(times(40, () => r.bits())).toEqual(future);
          }
        }
        expect(restore(saved, saved).bits()).toBe(future[0]);
      }),
      { numRuns: 12 },
    );
  });

  test("anything but this engine's state is refused, and changes nothing", () => {
    const state = State.make(1);
    const others = ENGINES.filter(([other]) => other !== name).map(([, other]) =>
      other.State.make(1),
    );
    for (const saved of [...others, module, state.toJSON(), structuredClone(state), undefined]) {
      expectInvalid(() => restore(state, saved), `restore: expected a state of ${name}, got`);
    }
    expect(state).toEqual(State.make(1));
  });
});

test('only a module or a state can go back', () => {
  for (const r of [streams(Random).at(0), Random.State, 42, undefined]) {
    expectInvalid(() => restore(r, Random.getState()), 'a module or a state as the first argument');
  }
});

test('it works across two copies of the package, and on a traced module', () => {
  const second = createRequire(import.meta.url)('../../dist/index.cjs').Random;
  expect(restore(Random.State.make(1), second.State.make(42)).int(100)).toBe(77);
  expect(restore(second, Random.State.make(42)).int(100)).toBe(77);
  const checked = traced(
    Random5,
    'ocaml-random trace 1, OCaml 5.3.0\nint 100 = 64 @ a.ml:1:1\nend',
  );
  expect(restore(checked, Random5.State.make(42)).int(100)).toBe(64);
});
