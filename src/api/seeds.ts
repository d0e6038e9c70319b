import { toBytes } from '../platform/bytes.ts';
import { Wide } from '../rules/wide.ts';
import { invalid, invalidSecret } from './errors.ts';
import { load } from './integers.ts';

const loaded: Wide = /* @__PURE__ */ new Wide();

/** The items of a seed that is an integer or an array of them. Throws as `checkSeedLength` does. */
export function seedItems(call: string, seed: unknown): readonly unknown[] {
  // A JSBI value is an array of digits with a sign, and must not pass for a list of integers.
  const items = Array.isArray(seed) && !('sign' in seed) ? seed : [seed];
  checkSeedLength(call, items.length);
  return items;
}

/** Throws `InvalidArgument` for a seed of more than 2^20 items. */
export function checkSeedLength(call: string, length: number): void {
  if (length > 0x100000) throw invalid(call, 'at most 2^20 items', length);
}

/**
 * The integers of `seed` as 8 little-endian bytes each. Throws `InvalidArgument` for a bad seed;
 * `others` says what else the engine takes, or what to do instead.
 */
export function integerSeedBytes(
  call: string,
  seed: unknown,
  others = ' (or use hashtblHash)',
): Uint8Array {
  const items = seedItems(call, seed);
  const words = new Int32Array(2 * items.length);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    // The JSBI entry, of any copy of this package, passes its integers ready-made.
    const wide = load(loaded, item, 63) ? loaded : (item as Wide | undefined);
    if (!wide?.isInt32) {
      const place = items === seed ? `at index ${i}` : 'or an array of them';
      throw invalidSecret(
        call,
        `a safe integer or a bigint in [-2^62, 2^62)${others}, ${place}`,
        item,
      );
    }
    words[2 * i] = wide.low;
    words[2 * i + 1] = wide.high;
  }
  return toBytes(words);
}
