import { createCipheriv } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../src/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { hex, sha256 } from '../../support/generators.js';

const start = (seed) => hex(Random.State.make(seed).fillBytes(new Uint8Array(16)));

test.each([
  [2n ** 64n - 3n, [-3, 0, -2, 1]],
  [0.5, [0, 0, -1, 0, 0x3fe00000, 1]],
  [
    ['ab', 7, -0.1],
    [0, 7, 0, 0, 2, 97, 98, 2, -1, 0x9999999a | 0, 0xbfb99999 | 0, 3],
  ],
])('%s seeds as docs/specification.md defines, by OpenSSL', (seed, integers) => {
  const payload = Buffer.from(BigInt64Array.from(integers, BigInt).buffer);
  const key = sha256(sha256(Buffer.alloc(32), Buffer.of(5), payload));
  const cipher = createCipheriv('aes-256-ctr', key, Buffer.alloc(16).fill(1, 15));
  expect(start(seed)).toBe(hex(cipher.update(Buffer.alloc(16))));
});

test('seeds that look alike give different streams', () => {
  const seeds = [
    ...[['ab', 'c'], ['a', 'bc'], ['abc'], 'abc', ['abc', ''], ['', 'abc'], ['1'], [1], '1'],
    ...[[], [''], ['', ''], '', [0], [0, ''], ['', 0], ['\ud800'], ['\udc00'], ['\ufffd'], ['\0']],
    ...[0.5, -0.5, '0.5', ['0.5'], [0.5, 0], [0, 0.5], 5e-324, 0.1 + 0.2, 0.3, [0, 0, 0, 1]],
  ];
  expect(new Set(seeds.map(start)).size).toBe(seeds.length);
});

test('every 64-bit seed is taken, and signed and unsigned ones differ', () => {
  const r = Random.State.make(1);
  const signed = [
    -1n,
    -(2n ** 63n),
    2n ** 63n - 1n,
    ...Array.from({ length: 99 }, () => r.bits64()),
  ];
  const seeds = new Set([...signed, ...signed.map((seed) => BigInt.asUintN(64, seed))]);
  expect(new Set([...seeds].map(start)).size).toBe(seeds.size);
  expect(start(BigUint64Array.of(2n ** 63n))).toBe(start(2n ** 63n));
});

test('two lists give one stream only if they are equal', { tags: ['slow'] }, () => {
  const list = fc.array(fc.constantFrom('', 'a', 'aa', '\0', 0, 1, -1, 97, 0.5), { maxLength: 5 });
  const lists = new Set(fc.sample(list, 4000).map((seed) => JSON.stringify(seed)));
  expect(new Set([...lists].map((text) => start(JSON.parse(text)))).size).toBe(lists.size);
});

test('an integer is the same item however it is written', () => {
  expect(start(['x', 3n, -0])).toBe(start(['x', 3, 0]));
  expect(start(0.5)).toBe(start([0.5]));
});

test('text in a list counts towards the limit', { tags: ['slow'] }, () => {
  expectInvalid(() => start(['a'.repeat(2 ** 24)]), 'at most 2^20 items');
});
