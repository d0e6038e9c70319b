// Bytes and secrets, beside node:crypto and nanoid.
import { customAlphabet } from 'nanoid';
import { Fortuna, randomBytes, randomInt, randomString } from 'ocaml-random/crypto';
import { BOUNDS, type Cases, repeating, summing, type Work } from './work.ts';

const ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const nodeCrypto = (): typeof import('node:crypto') => process.getBuiltinModule('node:crypto');

function filling(size: number, fill: (bytes: Uint8Array) => unknown): Work {
  const bytes = new Uint8Array(size);
  return repeating(() => fill(bytes));
}

/** Reading a character makes the engine finish a string that it built from pieces. */
const using = (text: string, i: number): number => text.charCodeAt(i % 21);

/** The secrets come from the built-in default generator. */
export const SECRET_CASES: Cases = {
  'Fortuna generateInto 1 MiB'() {
    const generator = new Fortuna({ seed: Uint8Array.of(42) });
    return filling(2 ** 20, (bytes) => generator.generateInto(bytes));
  },
  'crypto.randomFillSync 1 MiB': () => filling(2 ** 20, nodeCrypto().randomFillSync),
  'crypto.randomFillSync 64 KiB': () => filling(2 ** 16, nodeCrypto().randomFillSync),
  randomInt: () => summing(randomInt, (draw, i) => draw(0, BOUNDS[i] - 1)),
  'crypto.randomInt': () => summing(nodeCrypto(), (g, i) => g.randomInt(BOUNDS[i])),
  'randomBytes(16)': () => summing(randomBytes, (draw, i) => draw(16)[i & 15]),
  'crypto.randomBytes(16)': () => summing(nodeCrypto(), (g, i) => g.randomBytes(16)[i & 15]),
  'randomString of 21': () => summing(randomString, (draw, i) => using(draw({ length: 21 }), i)),
  'randomString of 21 from an alphabet': () =>
    summing(randomString, (draw, i) => using(draw({ length: 21, alphabet: ALPHABET }), i)),
  'nanoid customAlphabet': () =>
    summing(customAlphabet(ALPHABET, 21), (draw, i) => using(draw(), i)),
};
