import { checkSeedLength } from '../api/seeds.ts';

/** What a note has in the place of a text's length. */
const FRACTION = -1;
const UNSIGNED = -2;

const COUNTED = ', where text, a fraction or a bigint from 2^63 counts as several';

/** An integer in [2^63, 2^64), whose 8 bytes are also those of a negative one. */
function isUnsigned(item: unknown): boolean {
  if (typeof item === 'bigint') return item >> BigInt(63) === BigInt(1);
  // The JSBI entry marks its own.
  return (item as { isUnsigned?: boolean } | undefined)?.isUnsigned === true;
}

/** Whether `item` is text, a fraction or an integer of 2^63 or more, which make a seed a mixed one. */
export function isMixedItem(item: unknown): boolean {
  if (typeof item === 'number') return Number.isFinite(item) && item % 1 !== 0;
  return typeof item === 'string' || isUnsigned(item);
}

/**
 * The integers that stand for a mixed seed, as docs/specification.md defines. The seed can be read back from
 * them, so no two collide. Other items keep their place, where they are checked as any integer is.
 */
export function asIntegers(call: string, items: readonly unknown[]): unknown[] {
  const integers = [...items];
  const append = (...more: number[]): void =>
    checkSeedLength(call, integers.push(...more), COUNTED);
  items.forEach((item, index) => {
    if (!isMixedItem(item)) return;
    integers[index] = 0;
    if (typeof item === 'number') {
      append(index, FRACTION, ...new Int32Array(Float64Array.of(item).buffer));
    } else if (typeof item === 'string') {
      append(index, item.length);
      for (let i = 0; i < item.length; i++) append(item.charCodeAt(i));
    } else {
      integers[index] = typeof item === 'bigint' ? BigInt.asIntN(64, item) : item;
      append(index, UNSIGNED);
    }
  });
  append(items.length);
  return integers;
}
