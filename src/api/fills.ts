import { isBytes, typedArrayName } from '../platform/bytes.ts';
import type { Rules } from '../rules/rules.ts';
import { describe, invalid } from './errors.ts';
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
  const largest = LARGEST_BOUND[itemType(array)];
  if (!largest) throw invalid('Random.fillInt', 'a writable array of numbers', array);
  if (!(isIntBound(bound) && bound <= largest)) {
    throw invalid('Random.fillInt', `an integer in [1, ${largest}] for ${describe(array)}`, bound);
  }
  // Nudged up, so that a draw times it, cut to an integer, is exactly their quotient. With one bound
  // for many draws, that is faster than dividing.
  const inverse = 1.000000000001 / bound;
  const { length } = array;
  for (let i = 0; i < length; ) {
    // The plain call refills and rejects. In between, the short cut of `Rules.int` runs in a loop.
    array[i++] = rules.plainInt(bound);
    let { words, position, stride } = rules;
    for (const end = Math.min(length, i + rules.buffered(stride)) | 0; i < end; i++) {
      const draw = words[position] & 0x3fffffff;
      if (draw > 0x40000000 - bound) break;
      array[i] = (draw - Math.imul(draw * inverse, bound)) | 0;
      position = (position + stride) | 0;
    }
    rules.position = position;
  }
}

/** `Draws.fillFloat`. */
export function fillFloat(rules: Rules, array: NumberArray, bound: number): void {
  if (itemType(array) !== 'Float64Array') {
    throw invalid('Random.fillFloat', 'a writable Array or a Float64Array', array);
  }
  if (typeof bound !== 'number') throw invalid('Random.fillFloat', 'a number', bound);
  const { length } = array;
  for (let i = 0; i < length; ) {
    // As in `fillInt`, with the short cut of `Rules.unit`.
    array[i++] = rules.unit() * bound;
    let { words, position, fractionWords } = rules;
    for (const end = Math.min(length, i + rules.buffered(fractionWords)) | 0; i < end; i++) {
      const value = rules.fraction(words, position);
      if (!(value > 0)) break;
      array[i] = value * bound;
      position = (position + fractionWords) | 0;
    }
    rules.position = position;
  }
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
