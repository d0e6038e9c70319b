import type { Wide } from '../rules/wide.ts';

/** An integer argument that may need more than 53 bits. */
export type Integer = number | bigint;

// Two views of the same 8 bytes convert a bigint much faster than shifts do.
const halves: Int32Array = /* @__PURE__ */ new Int32Array(2);
let whole: BigInt64Array | undefined;

function wholeView(): BigInt64Array {
  whole ??= new BigInt64Array(halves.buffer);
  return whole;
}

/** Whether `value` is a `number` that is an integer in [−2^31, 2^31). */
export function isInt32(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

/** Whether `value` is a bound that `int` takes: an integer in [1, 2^30). */
export function isIntBound(value: unknown): value is number {
  return isInt32(value) && value > 0 && value <= 0x3fffffff;
}

/** Stores `value` in `target` if it is a safe integer or a signed bigint of `bits` bits. */
export function load(target: Wide, value: unknown, bits: 63 | 64): value is Integer {
  if (typeof value === 'bigint') {
    if (BigInt.asIntN(64, value) !== value) return false;
    wholeView()[0] = value;
    target.low = halves[0];
    target.high = halves[1];
    return bits === 64 || (target.high << 1) >> 1 === target.high;
  }
  if (!Number.isSafeInteger(value)) return false;
  target.set(0, value as number);
  return true;
}

/** `value` as a bigint. */
export function toBigInt(value: Wide): bigint {
  halves[0] = value.low;
  halves[1] = value.high;
  return wholeView()[0];
}

/** Throws an `Error` that points to the JSBI entry if this runtime has no BigInt. */
export function requireBigInt(call: string): void {
  if (typeof BigInt !== 'function' || typeof BigInt64Array !== 'function') {
    throw new Error(`${call}: no BigInt here; use ocaml-random/jsbi`);
  }
}
