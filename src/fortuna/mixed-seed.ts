import { checkSeedLength } from '../api/seeds.ts';

/** Whether `item` is text or a fraction, which make a seed a mixed one. */
export function isMixedItem(item: unknown): item is string | number {
  return typeof item === 'string' || (Number.isFinite(item) && (item as number) % 1 !== 0);
}

/**
 * The integers that stand for a mixed seed, as docs/streams.md defines. The seed can be read back from
 * them, so no two collide. Other items keep their place, where they are checked as any integer is.
 */
export function asIntegers(call: string, items: readonly unknown[]): unknown[] {
  const integers = [...items];
  items.forEach((item, index) => {
    if (!isMixedItem(item)) return;
    integers[index] = 0;
    if (typeof item === 'number') {
      integers.push(index, -1, ...new Int32Array(Float64Array.of(item).buffer));
    } else {
      integers.push(index, item.length);
      for (let i = 0; i < item.length; i++)
        checkSeedLength(call, integers.push(item.charCodeAt(i)));
    }
  });
  integers.push(items.length);
  return integers;
}
