import { ctr } from '@noble/ciphers/aes.js';
import { type Keystream, keystreamOf } from '../../platform/keystream.ts';
import { bitslicedAes } from './bitsliced.ts';

/** What JavaScript encrypts before the kernel is compiled, which takes about as long. */
const BYTES_BEFORE_KERNEL = 32768;
/** The kernel makes 2 KiB at least, so a much shorter stream is quicker in JavaScript. */
const SHORTEST_KERNEL_STREAM = 512;

let encrypted = 0;

function aesOf(wantsKernel: (length: number) => boolean): Keystream {
  return keystreamOf('aes-256-ctr', (key, counter, zeros, spare) => {
    const { length } = zeros;
    const kernel = wantsKernel(length) && bitslicedAes();
    if (!kernel) return ctr(key, counter).encrypt(zeros);
    const output = spare?.length === length ? spare : new Uint8Array(length);
    kernel(key, counter, output);
    return output;
  });
}

/** AES-256-CTR in the quickest way here. */
export const fastAes: Keystream = /* @__PURE__ */ aesOf((length) => {
  encrypted += length;
  return encrypted > BYTES_BEFORE_KERNEL && length >= SHORTEST_KERNEL_STREAM;
});

/** AES-256-CTR for secrets, which gain from the kernel's constant time from their first byte on. */
export const secretAes: Keystream = /* @__PURE__ */ aesOf(() => true);
