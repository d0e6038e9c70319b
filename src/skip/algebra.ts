// Jumps a congruential and a linear generator ahead, on their saved form. Numbers are arrays of 32-bit
// words, the lowest first, since BigInt may be missing.
import type { AlgebraicSkipping, Engine } from '../api/engine.ts';
import { toBytes, toWords } from '../platform/bytes.ts';
import { multiplyHigh } from '../rules/wide.ts';

type Words = readonly number[];

const LINEAR_BITS = 128;

/** a × b + c, modulo 2^64. */
function multiplyAdd([a0, a1]: Words, [b0, b1]: Words, [c0, c1]: Words): Words {
  const low = (Math.imul(a0, b0) >>> 0) + (c0 >>> 0);
  const high = multiplyHigh(a0, b0) + Math.imul(a0, b1) + Math.imul(a1, b0) + c1;
  return [low | 0, (high + Math.floor(low / 0x100000000)) | 0];
}

/** The congruential part, after as many steps as `digits` say. Two steps are one with other constants. */
function jumpCongruential(
  start: Words,
  multiplier: Words,
  increment: Words,
  digits: string,
): Words {
  let [state, times, plus] = [start, multiplier, increment];
  for (const digit of [...digits].reverse()) {
    if (digit === '1') state = multiplyAdd(state, times, plus);
    plus = multiplyAdd(plus, times, plus);
    times = multiplyAdd(times, times, [0, 0]);
  }
  return state;
}

const xor = (a: Words, b: Words): Words => [a[0] ^ b[0], a[1] ^ b[1], a[2] ^ b[2], a[3] ^ b[3]];

const hasTerm = (polynomial: Words, power: number): boolean =>
  ((polynomial[power >> 5] >>> (power & 31)) & 1) === 1;

/** x^n modulo the characteristic polynomial, whose lower terms are `modulus`. `digits` are those of n. */
function powerOfX(modulus: Words, digits: string): Words {
  function timesX([a, b, c, d]: Words): Words {
    const shifted = [a << 1, (b << 1) | (a >>> 31), (c << 1) | (b >>> 31), (d << 1) | (c >>> 31)];
    return d < 0 ? xor(shifted, modulus) : shifted;
  }
  let power: Words = [1, 0, 0, 0];
  for (const digit of digits) {
    let square: Words = [0, 0, 0, 0];
    for (let term = LINEAR_BITS - 1; term >= 0; term--) {
      square = timesX(square);
      if (hasTerm(power, term)) square = xor(square, power);
    }
    power = digit === '1' ? timesX(square) : square;
  }
  return power;
}

/** n steps are that polynomial of one step (Haramoto et al., 2008): a sum of the engine's next states. */
function jumpLinear(engine: Engine, body: Uint8Array, polynomial: Words): Words {
  const rules = engine.rules(engine.load('skip', body));
  let sum: Words = [0, 0, 0, 0];
  for (let term = 0; term < LINEAR_BITS; term++, rules.bits()) {
    if (hasTerm(polynomial, term))
      sum = xor(sum, [...toWords(rules.source.save(rules.unread()))].slice(4));
  }
  return sum;
}

/** The saved form's body after `count` draws. */
export function jumpByAlgebra(
  engine: Engine,
  { multiplier, polynomial }: AlgebraicSkipping,
  body: Uint8Array,
  count: number | bigint,
): Uint8Array {
  // The period is (2^128 − 1) × 2^64.
  const within =
    typeof count === 'number'
      ? count
      : count % (BigInt.asUintN(LINEAR_BITS, BigInt(-1)) << BigInt(64));
  const digits = within.toString(2);
  const [a0, a1, s0, s1] = toWords(body);
  const congruential = jumpCongruential([s0, s1], multiplier, [a0, a1], digits);
  const linear = jumpLinear(engine, body, powerOfX(polynomial, digits));
  return toBytes(Int32Array.of(a0, a1, ...congruential, ...linear));
}
