// Polynomials over GF(2), as arrays of 32-bit words with the lowest term first.

/** An array of 32-bit words, the lowest first. BigInt may be missing. */
export type Words = readonly number[];

/** The degree of a characteristic polynomial here. */
export const DEGREE = 128;

/** The sum of two polynomials, or of two states, of 128 bits. */
export const xor = (a: Words, b: Words): Words => [
  a[0] ^ b[0],
  a[1] ^ b[1],
  a[2] ^ b[2],
  a[3] ^ b[3],
];

/** Whether `polynomial` has the term x^`power`. */
export function hasTerm(polynomial: Words, power: number): boolean {
  return ((polynomial[power >> 5] >>> (power & 31)) & 1) === 1;
}

/** The lower terms of the characteristic polynomial that 256 successive `bits` follow, by Berlekamp and Massey. */
export function characteristicOf(bits: number[]): Words {
  // Each holds the coefficients of a recurrence: of a bit itself, then of the one before, and so on.
  let [recurrence, previous] = [[1], [1]];
  let length = 0;
  bits.forEach((_, n) => {
    previous = [0, ...previous];
    if (recurrence.reduce((sum, used, back) => sum ^ (used & bits[n - back]), 0) === 0) return;
    const mended = Array.from(
      { length: DEGREE + 1 },
      (_, back) => recurrence[back] ^ previous[back],
    );
    if (2 * length <= n) [previous, length] = [recurrence, n + 1 - length];
    recurrence = mended;
  });
  const words = [0, 0, 0, 0];
  for (let power = 0; power < DEGREE; power++)
    words[power >> 5] |= recurrence[DEGREE - power] << (power & 31);
  return words;
}

/** x^n modulo the polynomial with the lower terms `modulus`. `digits` are those of n in binary. */
export function powerOfX(modulus: Words, digits: string): Words {
  function timesX([a, b, c, d]: Words): Words {
    const shifted = [a << 1, (b << 1) | (a >>> 31), (c << 1) | (b >>> 31), (d << 1) | (c >>> 31)];
    return d < 0 ? xor(shifted, modulus) : shifted;
  }
  let power: Words = [1, 0, 0, 0];
  for (const digit of digits) {
    let square: Words = [0, 0, 0, 0];
    for (let term = DEGREE - 1; term >= 0; term--) {
      square = timesX(square);
      if (hasTerm(power, term)) square = xor(square, power);
    }
    power = digit === '1' ? timesX(square) : square;
  }
  return power;
}
