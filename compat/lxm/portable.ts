// L64X128 (Steele and Vigna, "LXM: better splittable pseudorandom number generators", 2021) on
// 32-bit halves; kernel.wat is the same with 64-bit arithmetic.
import { multiplyHigh } from '../../src/rules/wide.ts';

/** The carry out of a + b, whose low 32 bits are `sum`. */
function carry(a: number, b: number, sum: number): number {
  return ((a & b) | ((a | b) & ~sum)) >>> 31;
}

/**
 * Moves on the state in `states[at]` to `states[at + 7]` (a, s, x0, x1, low halves first) by `count`
 * draws, and writes them to `output` if there is one.
 */
export function runPortable(
  states: Int32Array,
  at: number,
  count: number,
  output?: Int32Array,
): void {
  const aLow = states[at];
  const aHigh = states[at + 1];
  let sLow = states[at + 2];
  let sHigh = states[at + 3];
  let x0Low = states[at + 4];
  let x0High = states[at + 5];
  let x1Low = states[at + 6];
  let x1High = states[at + 7];

  for (let i = 0; i < count; i++) {
    if (output) {
      let low = (sLow + x0Low) | 0;
      let high = (sHigh + x0High + carry(sLow, x0Low, low)) | 0;
      for (let round = 0; round < 2; round++) {
        low ^= high;
        high =
          (multiplyHigh(low, 0xb09322e3) +
            Math.imul(low, 0xdaba0b6e) +
            Math.imul(high, 0xb09322e3)) |
          0;
        low = Math.imul(low, 0xb09322e3);
      }
      output[2 * i] = low ^ high;
      output[2 * i + 1] = high;
    }

    const productLow = Math.imul(sLow, 0xde82ef95);
    const productHigh =
      multiplyHigh(sLow, 0xde82ef95) + Math.imul(sLow, 0xd1342543) + Math.imul(sHigh, 0xde82ef95);
    sLow = (productLow + aLow) | 0;
    sHigh = (productHigh + aHigh + carry(productLow, aLow, sLow)) | 0;

    const tLow = x0Low ^ x1Low;
    const tHigh = x0High ^ x1High;
    const rotatedLow = (x0Low << 24) | (x0High >>> 8);
    x0High = ((x0High << 24) | (x0Low >>> 8)) ^ tHigh ^ ((tHigh << 16) | (tLow >>> 16));
    x0Low = rotatedLow ^ tLow ^ (tLow << 16);
    x1Low = (tHigh << 5) | (tLow >>> 27);
    x1High = (tLow << 5) | (tHigh >>> 27);
  }

  states[at + 2] = sLow;
  states[at + 3] = sHigh;
  states[at + 4] = x0Low;
  states[at + 5] = x0High;
  states[at + 6] = x1Low;
  states[at + 7] = x1High;
}
