// Loading a table or a tree, and reading a tree's weights.
import { describe, expect, test, vi } from 'vitest';
import { Random, weightedTable, weightedTree } from '../../../src/index.ts';
import { expectInvalid, times } from '../../support/engines.js';

function drawsOf({ draw }) {
  const r = Random.State.make(1);
  return times(50, () => draw(r));
}

describe.each([
  ['weightedTable', weightedTable],
  ['weightedTree', weightedTree],
])('%s(saved)', (name, make) => {
  const original = make(['coin', { gem: 2 }, 7], [3, 0.1, 2]);

  test('loads what toJSON gave, and shares no array with it', () => {
    for (const saved of [original.toJSON(), JSON.parse(JSON.stringify(original))]) {
      const loaded = make(saved);
      for (const list of Object.values(saved)) list.fill(0);
      expect([drawsOf(loaded), loaded.toJSON()]).toEqual([drawsOf(original), original.toJSON()]);
    }
  });

  test('serves as a callback, and warns of any other second argument', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const saved = original.toJSON();
    expect([saved, saved].map(make).map(drawsOf)).toEqual([original, original].map(drawsOf));
    expect(warn).not.toHaveBeenCalled();
    make(saved, [1, 1, 1]);
    expect(warn.mock.calls).toEqual([[`ocaml-random: ${name} ignores surplus arguments`]]);
    warn.mockRestore();
  });

  test('a list with a property `items` is still a list', () => {
    const saved = { items: ['inner'], weights: [1] };
    for (const list of [new Set('a'), { 0: 'a', length: 1 }]) {
      expect(make(Object.assign(list, saved), [2]).toJSON()).toEqual({
        items: ['a'],
        weights: [2],
      });
    }
  });

  test('refuses anything else', () => {
    for (const saved of [undefined, null, {}, ['a'], JSON.stringify(original), original]) {
      expectInvalid(
        () => make(saved),
        `${name}: expected items and weights, or the { items, weights }`,
      );
    }
    expectInvalid(() => make({ items: ['a'] }), 'weights in an array');
    expectInvalid(() => make({ items: [], weights: [] }), 'non-empty');
    expectInvalid(() => make({ items: ['a'], weights: [1, 2] }), 'one weight for each item');
    expectInvalid(() => make({ items: ['a'], weights: [null] }), 'index 0, got null');
  });
});

test('get gives exactly the current weight, and refuses a bad index', () => {
  const weights = [5e-324, 0.1, Number.MAX_VALUE, 0, 3];
  const { get, set } = weightedTree('abcde', weights);
  expect(times(5, get)).toEqual(weights);
  set(4, get(4) - 1);
  expect(get(4)).toBe(2);
  for (const index of [5, -1, 0.5, '0', 'a', undefined]) {
    expectInvalid(
      () => get(index),
      'weightedTree.get: expected an index that is an integer in [0, 5)',
    );
  }
});
