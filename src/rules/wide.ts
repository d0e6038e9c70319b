/**
 * A 64-bit two's complement integer as two signed 32-bit halves. The rules compute on these, so one
 * implementation serves `number`, `bigint` and JSBI. Instances are reused, never made per draw.
 */
export class Wide {
  high = 0;
  low = 0;

  /** Sets the value to `high` × 2^32 + `low`, where `low` is any safe integer. */
  set(high: number, low: number): this {
    this.high = (high + Math.floor(low / 0x100000000)) | 0;
    this.low = low | 0;
    return this;
  }

  /** Whether the value lies in [−2^31, 2^31), and so equals `low`. */
  isInt32(): boolean {
    return this.high === this.low >> 31;
  }

  /** The value, which is exact within ±2^53. */
  toNumber(): number {
    return join(this.high, this.low >>> 0);
  }
}

/** Where every 64-bit result is left. It is valid until the next draw from any state. */
export const result: Wide = /* @__PURE__ */ new Wide();

/**
 * Which call wants raw bits, since OCaml gathers them differently for each: `fullInt`,
 * `intInRange`, or the `int32` and `int64` calls.
 */
export type Purpose = 'fullInt' | 'range' | 'sized';

/** `high` × 2^32 + `low`, rounded once, so its sign is exact: differences can be compared with 0. */
export function join(high: number, low: number): number {
  return high * 0x100000000 + low;
}

/** The high 32 bits of the product of two unsigned 32-bit integers. */
export function multiplyHigh(a: number, b: number): number {
  // The double product is off by at most 2^11, which rounding to a multiple of 2^32 removes.
  return (((a >>> 0) * (b >>> 0) - (Math.imul(a, b) >>> 0)) / 0x100000000 + 0.5) | 0;
}
