import { expect, test } from 'vitest';
import { Random } from '../../../src/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { model } from '../../support/model.js';

test.each([
  ['2^20 integers', (more) => new Array(2 ** 20 + more).fill(1), 'at most 2^20 items'],
  ['16 MiB of bytes', (more) => new Uint8Array(2 ** 24 + more), 'at most 16 MiB'],
  ['16 MiB of ASCII', (more) => 'a'.repeat(2 ** 24 + more), 'at most 16 MiB'],
  ['16 MiB of UTF-8', (more) => '\u00e9'.repeat(2 ** 23) + 'a'.repeat(more), 'at most 16 MiB'],
  [
    '2^20 integers that stand for text in a list',
    (more) => ['a'.repeat(2 ** 20 - 4 + more)],
    'at most 2^20 items',
  ],
])('a seed stops at %s', { tags: ['slow'] }, (_, seedWith, message) => {
  const longest = seedWith(0);
  expect(Random.State.make(longest).toJSON()).toBe(model('Random', longest).toJSON());
  expectInvalid(() => Random.init(seedWith(1)), message);
});
