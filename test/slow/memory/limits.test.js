// Huge text must be read or refused within a small heap.
import { expect, test } from 'vitest';
import { choice, Random } from '../../../src/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { inNewNode } from '../../support/processes.js';

const HEADER = String.raw`'ocaml-random trace 2, OCaml 4.14.1\n'`;
const ENCODINGS = [
  'hex',
  'fingerprint',
  'base32',
  'base58',
  'base64',
  'base64url',
  'decimal',
  'percent',
];

function outcomeOf(code) {
  const script = `import { Random, choice } from 'ocaml-random';
    import { Random4, forOCaml } from 'ocaml-random/compat';
    import { Fortuna, randomPassword, randomString } from 'ocaml-random/crypto';
    import { Hashtbl, formatFloat, fromMarshal, traced } from 'ocaml-random/porting';
    const words = 'word '.repeat(4e6);
    let outcome = 'read';
    try { ${code}; } catch (error) { outcome = error.name + ': ' + error.message; }
    console.log(JSON.stringify(outcome));`;
  return inNewNode(script, ['--max-old-space-size=128']);
}

test.each([
  'new Fortuna().importEntropy(words)',
  "Random.State.ofBinaryString('fortuna1:' + '\\xc2\\x80'.repeat(1e7))",
  "Random.State.fromJSON('fortuna1:' + words)",
  'Random.init(words)',
  'Random.init([words])',
  'forOCaml(words)',
  'fromMarshal(Random4, words)',
  'formatFloat(words, 1)',
  'choice(Random, words)',
  'randomString({ length: 1, alphabet: words })',
  'randomPassword({ exclude: words })',
  "new Fortuna().reseed(words, 'utf8')",
  "new Fortuna().addEntropy(words, 'hex')",
  'traced(Random4, words)',
  "traced(Random4, Buffer.alloc(3e8, 'a'))",
  `traced(Random4, ${HEADER} + 'full_init' + ' 1'.repeat(1e7) + ' @ a\\nend').init(1)`,
  `traced(Random4, Buffer.concat([Buffer.from(${HEADER}), Buffer.alloc(3e8, '世')])).init(1)`,
])('%s is refused', (code) => {
  expect(outcomeOf(code)).toMatch(/^InvalidArgument: .{10,200}$/);
});

test.each(ENCODINGS)('the longest text in %s is read or refused', (encoding) => {
  const code = `for (const unit of ['1', '1 ', '11:', '%11', '=1']) {
    const text = unit.repeat(2 ** 22 / unit.length - 1) + '11';
    try { new Fortuna().reseed(text.slice(-(2 ** 22)), '${encoding}'); } catch (error) { if (error.name !== 'InvalidArgument') throw error; }
  }`;
  expect(outcomeOf(code)).toBe('read');
});

test.each([
  "new Fortuna().reseed(words.slice(0, 2 ** 24), 'utf8')",
  "new Hashtbl().add(words + 'é', 1)",
  "for (const encoding of ['fingerprint', 'percent']) new Fortuna().reseed((await import('ocaml-random/crypto')).randomBytes(2 ** 20, encoding), encoding)",
])('%s is read', (code) => {
  expect(outcomeOf(code)).toBe('read');
});

test('an endless iterable is refused', () => {
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 0 }) }) };
  expectInvalid(() => choice(Random.State.make(1), endless), 'an endless one');
});

test('an iterable of 2^24 items is read, and one more is refused', () => {
  const chosen = (length) => choice(Random.State.make(1), new Uint8Array(length).fill(7).values());
  expect([2 ** 24 - 1, 2 ** 24].map(chosen)).toEqual([7, 7]);
  expectInvalid(() => chosen(2 ** 24 + 1), 'at most 2^24 items');
});
