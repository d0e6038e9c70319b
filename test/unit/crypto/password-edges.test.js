// The attempts for passwords on given draws, next to each cut that chance would almost never hit.
import { expect, test } from 'vitest';
import { byCounting } from '../../../src/crypto/secrets/password/counting.ts';
import { byTilting } from '../../../src/crypto/secrets/password/tilting.ts';

// One character, where `a` is favoured although none is needed, and so is always one too many.
const RULES = { length: 1, requirements: [{ least: 0 }] };
const GROUPS = [
  { characters: ['a'], counts: [true] },
  { characters: ['b'], counts: [false] },
];

/** The candidate of `method` on `draws`, all of which it must use. */
function candidateOf(method, factor, draws) {
  const left = [...draws];
  const candidate = method(RULES, GROUPS, [factor], () => left.shift() ?? expect.unreachable())();
  expect(left).toEqual([]);
  return candidate?.join();
}

// The draws are the point among the weights, the character in its group, and whether to keep a surplus one.
test.each([
  [2048, [2047, 0, 1023], 'a'],
  [2048, [2047, 0, 1024], undefined],
  [2048, [2048, 0], 'b'],
  [2048, [3071, 0], 'b'],
  [2048, [3072, 2048, 0], 'b'],
  [2 ** 23, [2 ** 23, 0], 'b'],
  [2 ** 24, [1, 0, 0], 'b'],
])('tilting at its edges: the factor %d and the draws %j give %s', (factor, draws, expected) => {
  expect(candidateOf(byTilting, factor, draws)).toBe(expected);
});

// Two draws make a float. Each group takes one until the character is placed, and the next keeps a surplus at a chance of ½.
test.each([
  [[0, 0, 2 ** 25 - 1, 2 ** 26 - 9, 0], 'a'],
  [[0, 0, 2 ** 25, 0], undefined],
  [[0, 0, 2 ** 25, 9], undefined],
  [[2 ** 26 - 1, 0, 0, 0, 2 ** 26 - 1, 2 ** 26 - 1, 0], 'b'],
])('counting at its edges: the draws %j give %s', (draws, expected) => {
  expect(candidateOf(byCounting, 2, draws)).toBe(expected);
});
