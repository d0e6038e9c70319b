// Each limit on a count, one below it, at it and one above it. test/slow/memory has those that need large lists.
import { expect, test } from 'vitest';
import { choice, multinomial, sample, weighted, weightedTree } from '../../../src/index.ts';

function stop() {
  throw new Error('the first draw');
}

/** Whether `call` gets as far as a draw or a result, rather than refuse its arguments. */
function isTaken(call) {
  try {
    call({ float: stop, fullInt: stop });
  } catch (error) {
    if (error.name === 'InvalidArgument') return false;
    expect(error.message).toBe('the first draw');
  }
  return true;
}

const ones = (length) => new Array(length).fill(1);
const tree = weightedTree('abc', ones(3));

test.each([
  ['a sample of a list', 3, (r, count) => sample(r, 'abc', count)],
  ['a sample of a short range', 3, (r, count) => sample(r, 3, count)],
  ['a sample of a long range', 2 ** 24, (r, count) => sample(r, 2 ** 40, count)],
  ['the range of a sample', 2 ** 53 - 1, (r, n) => sample(r, n, 1)],
  ['the trials of multinomial', 1e15, (r, n) => multinomial(r, n, [1, 1])],
  ["a tree's index", 2, (_, index) => tree.get(index)],
])('%s goes up to %d', (_, most, call) => {
  const taken = [most - 1, most, most + 1].map((size) => isTaken((r) => call(r, size)));
  expect(taken).toEqual([true, true, false]);
});

test.each([
  ['the count of a sample', 0, (r, count) => sample(r, 'abc', count)],
  ['the range of a sample', 0, (r, n) => sample(r, n, 0)],
  ['the trials of multinomial', 0, (r, n) => multinomial(r, n, [1, 1])],
  ["a tree's index", 0, (_, index) => tree.get(index)],
  ['the items of choice', 1, (r, length) => choice(r, ones(length))],
  ['the items of weighted', 1, (r, length) => weighted(r, ones(length), ones(length))],
])('%s starts at %d', (_, least, call) => {
  const taken = [least - 1, least, least + 1].map((size) => isTaken((r) => call(r, size)));
  expect(taken).toEqual([false, true, true]);
});
