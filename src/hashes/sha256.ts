// SHA-256 (FIPS 180-4), for reseeding Fortuna. noble's calls BigInt as it loads, which `Random` must not need.
import { wipe } from '../platform/bytes.ts';
import { type Compress, digestBlocks } from './blocks.ts';

/** The first 32 bits of the fractions of the square or cube roots of the first `count` primes. */
function rootsOfPrimes(count: number, degree: 2 | 3): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((p) => n % p)) primes.push(n);
  return Int32Array.from(primes, (prime) => {
    // Newton's method, since engines disagree on `Math.cbrt`.
    let root = 4;
    for (let i = 0; i < 9; i++)
      root += (prime / (degree === 2 ? root : root * root) - root) / degree;
    return root * 0x100000000;
  });
}

const START: Int32Array = /* @__PURE__ */ rootsOfPrimes(8, 2);

// In a closure, whose constants the compiler can rely on, unlike a bundle's variables.
const compress: Compress = /* @__PURE__ */ ((): Compress => {
  const roundConstants = rootsOfPrimes(64, 3);
  const rotate = (word: number, count: number): number => (word >>> count) | (word << (32 - count));

  return (state, block) => {
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    let e = state[4];
    let f = state[5];
    let g = state[6];
    let h = state[7];
    for (let i = 0; i < 64; i++) {
      if (i >= 16) {
        // The schedule looks back 16 words at most, so it rolls through the block.
        const x = block[(i - 15) & 15];
        const y = block[(i - 2) & 15];
        block[i & 15] +=
          (rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3)) +
          block[(i - 7) & 15] +
          (rotate(y, 17) ^ rotate(y, 19) ^ (y >>> 10));
      }
      const choose = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g));
      const majority =
        (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      const sum = (h + choose + roundConstants[i] + block[i & 15]) | 0;
      h = g;
      g = f;
      f = e;
      e = (d + sum) | 0;
      d = c;
      c = b;
      b = a;
      a = (sum + majority) | 0;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
    state[4] += e;
    state[5] += f;
    state[6] += g;
    state[7] += h;
  };
})();

/** The one block of the second hash. It is all zeros between calls. */
const block: Int32Array = /* @__PURE__ */ new Int32Array(16);

/** Writes the digest of the digest of `message` over the first 32 of `output`, and leaves no other copy. */
export function sha256Twice(message: Uint8Array, output: Uint8Array): void {
  const state = digestBlocks(message, START, compress, true);
  for (let i = 0; i < 8; i++) {
    block[i] = state[i];
    state[i] = START[i];
  }
  // The padding: a 1 bit, zeros, and the length in bits.
  block[8] = 1 << 31;
  block[15] = 256;
  compress(state, block);
  for (let i = 0; i < 32; i++) output[i] = state[i >> 2] >> (24 - 8 * (i & 3));
  wipe(block);
  wipe(state);
}
