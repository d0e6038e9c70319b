// The heaps that docs/api.md states for a table or a tree of 2^24 items.
import { expect, test } from 'vitest';
import { inNewNode } from '../support/processes.js';

const LISTS = {
  typed: 'new Float64Array(2 ** 24).fill(0.5)',
  plain: 'new Array(2 ** 24).fill(0.5)',
};

test.each([
  ['weightedTable(items, weights)', 'typed', 192],
  ['weightedTree(items, weights)', 'typed', 192],
  ['weightedTable(items, weights), more = made.toJSON()', 'typed', 448],
  ['weightedTree(items, weights), more = made.toJSON()', 'typed', 448],
  ['weightedTree(items, weights), more = restore(made, made.copy())', 'typed', 576],
  ['weightedTable(items, weights)', 'plain', 448],
  ['weightedTree(items, weights)', 'plain', 448],
  ['weightedTree(items, weights), more = made.toJSON()', 'plain', 704],
])('%s on %s arrays fits a heap of %d MB', (call, kind, heap) => {
  // All three are used at the end, so that none is collected before.
  const script = `import { Random, restore, weightedTable, weightedTree } from 'ocaml-random';
    const items = ${LISTS[kind]}, weights = ${LISTS[kind]};
    const made = ${call};
    console.log(JSON.stringify([made.draw(Random), items.length, weights.length]));`;
  expect(inNewNode(script, [`--max-old-space-size=${heap}`])).toEqual([0.5, 2 ** 24, 2 ** 24]);
});
