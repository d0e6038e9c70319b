// Each limit on a size accepts the largest value and the one below it, and refuses the next.
import { expect, test } from 'vitest';
import { forOCaml, Random5 } from '../../../compat/index.ts';
import { formatFloat, Hashtbl } from '../../../compat/porting/index.ts';
import * as crypto from '../../../src/crypto/index.ts';
import { binomial, onSphere, Random } from '../../../src/index.ts';
import { createRandomStream, loadSeedFile } from '../../../src/node/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { generatorOf, seeded } from '../../support/generators.js';
import { fileHolding } from '../../support/processes.js';

const state = Random.State.make(1);
const entropy = seeded().exportEntropy();
const reseed = (text, encoding) => seeded().reseed(text, encoding);

test.each([
  ['a saved state in JSON', 2 ** 20, (n) => Random.State.fromJSON(state.toJSON().padEnd(n))],
  ['exported entropy', 2 ** 20, (n) => seeded().importEntropy(entropy.padEnd(n))],
  [
    'a seed file',
    4096,
    (n) => loadSeedFile(fileHolding(entropy.padEnd(n)), { generator: seeded() }),
  ],
  ['a seed in hex', 2 ** 22, (n) => reseed('00'.padEnd(n), 'hex')],
  ['a seed in decimal', 2500, (n) => reseed('1'.repeat(n), 'decimal')],
  ['the padding of base32', 6, (n) => reseed(`MY${'='.repeat(n)}`, 'base32')],
  ['a version', 2 ** 16, (n) => forOCaml('4.14'.padEnd(n))],
  ['a format', 4096, (n) => formatFloat('%f'.padEnd(n), 1)],
  ["a format's width", 9999, (n) => formatFloat(`%${n}f`, 1)],
  ["a format's precision", 9999, (n) => formatFloat(`%.${n}f`, 1)],
  ["a stream's length", 2 ** 53 - 1, (length) => createRandomStream({ length }).destroy()],
  ["binomial's trials", 1e15, (n) => binomial(state, n, 0.5)],
])('%s stops at %d', (_, most, use) => {
  expect(() => [use(most - 1), use(most)]).not.toThrow();
  expectInvalid(() => use(most + 1), 'expected');
});

// The work itself would take seconds, so each of these is stopped by an error at its first step.
function begin() {
  throw new Error('begun');
}
const generator = generatorOf(begin);

test.each([
  ['generate', 2 ** 30, 'no seed yet', (n) => new crypto.Fortuna().generate(n)],
  ['randomBytes', 2 ** 30, 'begun', (n) => crypto.randomBytes(n, { generator })],
  ['generateWithEntropy', 2 ** 30, 'begun', (n) => crypto.generateWithEntropy(generator, n)],
  ['withRandomBytes', 2 ** 30, 'begun', (n) => crypto.withRandomBytes(generator, n, () => {})],
  ['onSphere', 2 ** 24, 'begun', (n) => onSphere({ float: begin, fullInt: begin }, n)],
  ['text for reseed', 2 ** 24, 'blank', (n) => reseed('='.repeat(n), 'utf8')],
  [
    'an alphabet',
    2 ** 22,
    'lone surrogates',
    (n) => crypto.randomString({ length: 1, alphabet: '\ud800'.padEnd(n) }),
  ],
  ['a binary state', 4096, '"lxm1:"', (n) => Random5.State.ofBinaryString('a'.repeat(n))],
  ['a key', 2 ** 20, 'got undefined', (n) => new Hashtbl().mem(new Array(n - 1))],
])('%s lets a size of %d through to its next step, but no more', (_, most, next, use) => {
  for (const size of [most - 1, most]) expect(() => use(size)).toThrow(next);
  expectInvalid(() => use(most + 1), new RegExp(`^(?!.*${next})`));
});
