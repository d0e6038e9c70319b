// Threefry-4x32-20: Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3" (2011).

const PARITY = 0x1bd11bda;

/** The byte at which the output starts in the memory of the WebAssembly kernel. The schedule lies before it. */
export const KERNEL_OUTPUT = 48;

/** The four words of `key` and the fifth that they give, over and over, so that no index needs reducing. */
export function scheduleOf(key: readonly number[]): Int32Array {
  const words = [...key, key.reduce((sum, word) => sum ^ word, PARITY)];
  return Int32Array.from({ length: 9 }, (_, i) => words[i % 5]);
}

/** Writes the four words for the counter (n, a, b, c) to `output`, from `at` on. */
export function threefry(
  schedule: Int32Array,
  n: number,
  a: number,
  b: number,
  c: number,
  output: Int32Array,
  at: number,
): void {
  let x0 = (n + schedule[0]) | 0;
  let x1 = (a + schedule[1]) | 0;
  let x2 = (b + schedule[2]) | 0;
  let x3 = (c + schedule[3]) | 0;
  // Four rounds and then the key, five times. Two sets of rotations take turns.
  for (let group = 1; group <= 5; group++) {
    if (group & 1) {
      x0 = (x0 + x1) | 0;
      x1 = ((x1 << 10) | (x1 >>> 22)) ^ x0;
      x2 = (x2 + x3) | 0;
      x3 = ((x3 << 26) | (x3 >>> 6)) ^ x2;
      x0 = (x0 + x3) | 0;
      x3 = ((x3 << 11) | (x3 >>> 21)) ^ x0;
      x2 = (x2 + x1) | 0;
      x1 = ((x1 << 21) | (x1 >>> 11)) ^ x2;
      x0 = (x0 + x1) | 0;
      x1 = ((x1 << 13) | (x1 >>> 19)) ^ x0;
      x2 = (x2 + x3) | 0;
      x3 = ((x3 << 27) | (x3 >>> 5)) ^ x2;
      x0 = (x0 + x3) | 0;
      x3 = ((x3 << 23) | (x3 >>> 9)) ^ x0;
      x2 = (x2 + x1) | 0;
      x1 = ((x1 << 5) | (x1 >>> 27)) ^ x2;
    } else {
      x0 = (x0 + x1) | 0;
      x1 = ((x1 << 6) | (x1 >>> 26)) ^ x0;
      x2 = (x2 + x3) | 0;
      x3 = ((x3 << 20) | (x3 >>> 12)) ^ x2;
      x0 = (x0 + x3) | 0;
      x3 = ((x3 << 17) | (x3 >>> 15)) ^ x0;
      x2 = (x2 + x1) | 0;
      x1 = ((x1 << 11) | (x1 >>> 21)) ^ x2;
      x0 = (x0 + x1) | 0;
      x1 = ((x1 << 25) | (x1 >>> 7)) ^ x0;
      x2 = (x2 + x3) | 0;
      x3 = ((x3 << 10) | (x3 >>> 22)) ^ x2;
      x0 = (x0 + x3) | 0;
      x3 = ((x3 << 18) | (x3 >>> 14)) ^ x0;
      x2 = (x2 + x1) | 0;
      x1 = ((x1 << 20) | (x1 >>> 12)) ^ x2;
    }
    x0 = (x0 + schedule[group]) | 0;
    x1 = (x1 + schedule[group + 1]) | 0;
    x2 = (x2 + schedule[group + 2]) | 0;
    x3 = (x3 + schedule[group + 3] + group) | 0;
  }
  output[at] = x0;
  output[at + 1] = x1;
  output[at + 2] = x2;
  output[at + 3] = x3;
}
