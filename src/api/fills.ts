import { isBytes, typedArrayName } from '../platform/bytes.ts';
import type { Rules } from '../rules/rules.ts';
import { invalid } from './errors.ts';
import { isIntBound } from './integers.ts';
import type { NumberArray } from './types.ts';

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
  if (!(isIntBound(bound) && bound <= LARGEST_BOUND[itemType(array)])) {
    const expected = 'a writable array wide enough for the bound, an integer in [1, 2^30)';
    throw invalid('Random.fillInt', expected, array, bound);
  }
  for (let i = 0; i < array.length; i++) array[i] = rules.int(bound);
}

/** `Draws.fillFloat`. */
export function fillFloat(rules: Rules, array: NumberArray, bound: number): void {
  if (itemType(array) !== 'Float64Array' || typeof bound !== 'number') {
    throw invalid(
      'Random.fillFloat',
      'a writable Array or Float64Array and a number',
      array,
      bound,
    );
  }
  for (let i = 0; i < array.length; i++) array[i] = rules.unit() * bound;
}

/** `Draws.fillBytes`. */
export function fillBytes(rules: Rules, bytes: Uint8Array): void {
  if (!isBytes(bytes)) throw invalid('Random.fillBytes', 'a Uint8Array', bytes);
  for (let i = 0; i < bytes.length; i += 4) {
    // A typed array ignores writes past its end, which drops the rest of the last draw.
    const word = rules.bits32();
    bytes[i] = word;
    bytes[i + 1] = word >> 8;
    bytes[i + 2] = word >> 16;
    bytes[i + 3] = word >> 24;
  }
}
