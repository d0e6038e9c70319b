import { createHash } from 'node:crypto';
import { ChaCha20, Fortuna, HmacDrbg } from '../../src/crypto/index.ts';

export const GENERATORS = Object.entries({ Fortuna, ChaCha20, HmacDrbg });

export const SEED = Buffer.from('a seed for tests');

export const seeded = (Generator = Fortuna) => new Generator({ seed: SEED });

export const hex = (bytes) => Buffer.from(bytes).toString('hex');

export const sha256 = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest();

/** The least that passes for a generator, around `generate`. */
export const generatorOf = (generate) => ({
  generate,
  reseed() {},
  copy: () => generatorOf(generate),
});

/** A generator as a user might write one: SHA-256 in a chain. */
export class HashChain {
  seeded = true;
  blockSize = 32;

  constructor({ seed }) {
    this.state = sha256(seed);
  }

  reseed(seed) {
    this.state = sha256(this.state, seed);
  }

  generate(length) {
    const bytes = createHash('shake256', { outputLength: length }).update(this.state).digest();
    this.state = sha256(this.state);
    return bytes;
  }

  copy() {
    return Object.assign(new HashChain({ seed: SEED }), { state: this.state });
  }
}

export const BAD_LENGTHS = [-1, 0.5, NaN, Infinity, '8', 8n, null, 2 ** 30 + 1];

/** The letters and digits of ASCII, and those of them that are not `kept`. */
export const ALPHANUMERIC = Array.from({ length: 128 }, (_, code) =>
  String.fromCharCode(code),
).filter((c) => /[\da-z]/i.test(c));
export const allBut = (kept) => ALPHANUMERIC.filter((c) => !kept.includes(c)).join('');
