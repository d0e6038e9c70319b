// Jumps LXM's two parts ahead on its saved form, so that the engine carries no code for it. Numbers are
// arrays of 32-bit words, the lowest first, since BigInt may be missing.
import { toBytes, toWords } from '../platform/bytes.ts';
import { multiplyHigh } from '../rules/wide.ts';

type Words = number[];

const MULTIPLIER: Words = [0xde82ef95, 0xd1342543];

/** The characteristic polynomial of xoroshiro128's step with the shifts 24, 16 and 37, less its x^128. */
const POLYNOMIAL: Words = [0x579aa001, 0x095b8f76, 0x513b43d5, 0x0008828e];

/** a × b + c, modulo 2^64. */
function multiplyAdd([a0, a1]: Words, [b0, b1]: Words, [c0, c1]: Words): Words {
  const low = (Math.imul(a0, b0) >>> 0) + (c0 >>> 0);
  const high = multiplyHigh(a0, b0) + Math.imul(a0, b1) + Math.imul(a1, b0) + c1;
  return [low | 0, (high + Math.floor(low / 0x100000000)) | 0];
}

/** The congruential part, after as many steps as `digits` say. Two steps are one with other constants. */
function jumpCongruential(start: Words, increment: Words, digits: string): Words {
  let [state, times, plus] = [start, MULTIPLIER, increment];
  for (const digit of [...digits].reverse()) {
    if (digit === '1') state = multiplyAdd(state, times, plus);
    plus = multiplyAdd(plus, times, plus);
    times = multiplyAdd(times, times, [0, 0]);
  }
  return state;
}

const xor = (a: Words, b: Words): Words => [a[0] ^ b[0], a[1] ^ b[1], a[2] ^ b[2], a[3] ^ b[3]];

function timesX([a, b, c, d]: Words): Words {
  const shifted = [a << 1, (b << 1) | (a >>> 31), (c << 1) | (b >>> 31), (d << 1) | (c >>> 31)];
  return d < 0 ? xor(shifted, POLYNOMIAL) : shifted;
}

function xoroshiroStep([a, b, c, d]: Words): Words {
  const low = a ^ c;
  const high = b ^ d;
  return [
    ((a << 24) | (b >>> 8)) ^ low ^ (low << 16),
    ((b << 24) | (a >>> 8)) ^ high ^ ((high << 16) | (low >>> 16)),
    (high << 5) | (low >>> 27),
    (low << 5) | (high >>> 27),
  ];
}

/** `polynomial` of the linear map `step`, applied to `start`. */
function applied(polynomial: Words, step: (words: Words) => Words, start: Words): Words {
  let sum = [0, 0, 0, 0];
  for (let bit = 127; bit >= 0; bit--) {
    sum = step(sum);
    if ((polynomial[bit >> 5] >>> (bit & 31)) & 1) sum = xor(sum, start);
  }
  return sum;
}

/** n steps are the polynomial x^n of one step, reduced by the characteristic one (Haramoto et al., 2008). */
function jumpXoroshiro(start: Words, digits: string): Words {
  let power = [1, 0, 0, 0];
  for (const digit of digits) {
    power = applied(power, timesX, power);
    if (digit === '1') power = timesX(power);
  }
  return applied(power, xoroshiroStep, start);
}

/** The body of an `lxm1:` form after `count` draws. */
export function jumpLxm(body: Uint8Array, count: number | bigint): Uint8Array {
  const within =
    typeof count === 'number' ? count : count % (BigInt.asUintN(128, BigInt(-1)) << BigInt(64));
  const digits = within.toString(2);
  const [a0, a1, s0, s1, ...x] = toWords(body);
  const s = jumpCongruential([s0, s1], [a0, a1], digits);
  return toBytes(Int32Array.of(a0, a1, ...s, ...jumpXoroshiro(x, digits)));
}
