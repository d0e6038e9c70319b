import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bundleOf } from '../../../bench/size.ts';
import { Random5 } from '../../../compat/index.ts';
import { traced } from '../../../compat/porting/index.ts';
import { Random, restore, streams, weightedTable, weightedTree } from '../../../src/index.ts';
import { ENGINES, expectInvalid, times } from '../../support/engines.js';
import { position, skip } from '../../support/programs.js';

const secondCopy = () => createRequire(import.meta.url)('../../../dist/index.cjs');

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

test('only a module, a state or a tree can go back', () => {
  for (const r of [streams(Random).at(0), weightedTable('a', [1]), Random.State, 42, undefined]) {
    expectInvalid(() => restore(r, Random.getState()), 'a module or a state as the first argument');
  }
});

test('it works across two copies of the package, and on a traced module', () => {
  const second = secondCopy().Random;
  expect(restore(Random.State.make(1), second.State.make(42)).int(100)).toBe(77);
  expect(restore(second, Random.State.make(42)).int(100)).toBe(77);
  const checked = traced(
    Random5,
    'ocaml-random trace 1, OCaml 5.3.0\nint 100 = 64 @ a.ml:1:1\nend',
  );
  expect(restore(checked, Random5.State.make(42)).int(100)).toBe(64);
});

describe('on a tree', () => {
  const weights = fc.array(fc.oneof(fc.nat(3), fc.double({ min: 0, max: 1.7e308, noNaN: true })));
  const treeOf = (list) => weightedTree(times(list.length + 1, String), [1e308, ...list]);
  function futureOf({ draw, toJSON }) {
    const r = Random.State.make(1);
    return [toJSON(), times(20, () => draw(r))];
  }

  test('a tree, a spread and a proxy go back in place, again and again', () => {
    fc.assert(
      fc.property(weights, weights, (now, then) => {
        const [tree, saved, future] = [treeOf(now), treeOf(then), futureOf(treeOf(then))];
        const [detached, sibling] = [{ ...tree }, tree.copy()];
        for (const target of [tree, { ...tree, name: 'loot' }, new Proxy(tree, {})]) {
          for (const from of [saved, { ...saved }]) {
            tree.set(0, 0);
            expect(restore(target, from)).toBe(target);
            expect(futureOf(detached)).toEqual(future);
          }
        }
        expect(futureOf(restore(tree, tree))).toEqual(future);
        expect(futureOf(sibling)).toEqual(futureOf(treeOf(now)));
      }),
      { numRuns: 30 },
    );
  });

  test('anything but a tree is refused, and changes nothing', () => {
    const tree = treeOf([2, 3]);
    const others = [Random.State.make(1), weightedTable('a', [1]), tree.toJSON(), new Map(), null];
    for (const saved of others) {
      expectInvalid(() => restore(tree, saved), 'restore: expected a weighted tree, such as');
    }
    const broken = { ...tree, toJSON: () => ({ items: [1, 2], weights: [1, -1] }) };
    expectInvalid(() => restore(tree, broken), 'restore: expected a finite weight >= 0 at index 1');
    expectInvalid(() => restore(Random.State.make(1), tree), 'expected a state of Random');
    expect(futureOf(tree)).toEqual(futureOf(treeOf([2, 3])));
  });

  test('it works across two copies of the package', () => {
    expect(
      secondCopy()
        .restore(treeOf([]), secondCopy().weightedTree('a', [7]))
        .get(0),
    ).toBe(7);
  });

  test("a program that restores only states carries none of the tree's code", {
    tags: ['slow'],
  }, () => {
    const hasTree = (more) => bundleOf('Random', more).code.includes('finite weight');
    expect(['restore', 'weightedTree'].map(hasTree)).toEqual([false, true]);
  });
});
