import { isBytes, typedArrayName } from '../platform/bytes.ts';
import type { Rules } from '../rules/rules.ts';
import { describe, invalid } from './errors.ts';
import { isIntBound } from './integers.ts';
import type { FloatArray, NumberArray } from './types.ts';

/** The largest bound for each array type that can hold results of `int`. */
const LARGEST_BOUND: Record<string, number> = {
  Int8Array: 0x80,
  Uint8Array: 0x100,
  Uint8ClampedArray: 0x100,
  Int16Array: 0x8000,
  Uint16Array: 0x10000,
  Float32Array: 0x1000001,
  Int32Array: 0x3fffffff,
  Uint32Array: 0x3fffffff,
  Float64Array: 0x3fffffff,
};

/** The class of a typed array; a plain array that can be written to holds what doubles do. */
function itemType(array: unknown): string {
  if (Array.isArray(array) && !Object.isFrozen(array)) return 'Float64Array';
  return typedArrayName(array) ?? '';
}

/** `Draws.fillInt`. */
export function fillInt(rules: Rules, array: NumberArray, bound: number): void {
  const largest = LARGEST_BOUND[itemType(array)];
  if (!largest) throw invalid('Random.fillInt', 'a writable array of numbers', array);
  if (!(isIntBound(bound) && bound <= largest)) {
    throw invalid('Random.fillInt', `an integer in [1, ${largest}] for ${describe(array)}`, bound);
  }
  if (Array.isArray(array)) fillSingly(array, () => rules.int(bound));
  else rules.fillInt(array, bound);
}

/** `Draws.fillFloat`. */
export function fillFloat(rules: Rules, array: FloatArray, bound = 1): void {
  const type = itemType(array);
  if (!/^Float[36]/.test(type)) {
    throw invalid('Random.fillFloat', 'a writable Array, a Float64Array or a Float32Array', array);
  }
  if (typeof bound !== 'number') throw invalid('Random.fillFloat', 'a number', bound);
  if (Array.isArray(array)) fillSingly(array, () => rules.float() * bound);
  else rules.fillFloat(array, bound);
  if (type === 'Float32Array' && bound) keepBelow(array as Float32Array, bound);
}

/** A write to a plain array may throw or run a setter, so the state must be up to date at each. */
function fillSingly(array: number[], draw: () => number): void {
  for (let i = 0, { length } = array; i < length; i++) array[i] = draw();
}

/** Moves each item that was rounded up to `bound` one step towards 0, which is one less in its bits. */
function keepBelow(array: Float32Array, bound: number): void {
  const bits = new Int32Array(array.buffer, array.byteOffset, array.length);
  for (let i = 0; i < array.length; i++) if (Math.abs(array[i]) >= Math.abs(bound)) bits[i]--;
}

/** `Draws.fillBytes`. */
export function fillBytes(rules: Rules, bytes: Uint8Array): void {
  if (!isBytes(bytes)) throw invalid('Random.fillBytes', 'a Uint8Array', bytes);
  rules.fillBytes(bytes);
}
