import { invalid } from '../../src/api/errors.ts';
import { checkSurplus } from '../../src/api/surplus.ts';
import { unsaved } from '../../src/api/unsaved.ts';
import { type Hashable, hashtblHash } from './hash.ts';
import { contentOf } from './hashtbl-keys.ts';

const FEWEST_BUCKETS = 16;

interface Binding<K, V> {
  key: K;
  value: V;
  readonly hash: number;
  /** How many bindings were added before it. */
  readonly age: number;
}

/**
 * OCaml's `Hashtbl` without randomisation, which iterates in OCaml's order. A key is what `hashtblHash`
 * takes, of at most 2^20 values, and is compared by content. A call with any other key throws
 * `InvalidArgument`. Each call but `copy` takes O(1) time on average, and an iteration O(n log n).
 */
export class Hashtbl<K extends Hashable = Hashable, V = unknown> implements Iterable<[K, V]> {
  // A bucket always holds its bindings from newest to oldest, so the order follows from the count of
  // buckets alone. None is built, and keys that OCaml's hash cannot tell apart cost nothing more.
  /** The bindings of each key, oldest first. */
  private readonly byContent: Map<string, Binding<K, V>[]> = new Map();
  private firstBuckets: number = FEWEST_BUCKETS;
  private buckets: number;
  private count = 0;
  private added = 0;

  /** `Hashtbl.create size`. Throws `InvalidArgument` unless `size` is a safe integer. */
  constructor(size: number = FEWEST_BUCKETS) {
    checkSurplus('Hashtbl', arguments, 1);
    if (!Number.isSafeInteger(size)) throw invalid('Hashtbl.create', 'a safe integer', size);
    while (this.firstBuckets < size) this.firstBuckets *= 2;
    this.buckets = this.firstBuckets;
  }

  /** The count of bindings, hidden ones included. */
  get length(): number {
    return this.count;
  }

  /** Binds `key` to `value`, and hides any earlier binding until this one is removed. */
  add(key: K, value: V): void {
    checkSurplus('Hashtbl.add', arguments, 2);
    this.bind(contentOf('Hashtbl.add', key), key, value);
  }

  /** Changes the newest binding of `key` where it stands, or adds one. */
  replace(key: K, value: V): void {
    checkSurplus('Hashtbl.replace', arguments, 2);
    const content = contentOf('Hashtbl.replace', key);
    const newest = this.byContent.get(content)?.at(-1);
    if (newest) Object.assign(newest, { key, value });
    else this.bind(content, key, value);
  }

  /** Removes the newest binding of `key`, if it has one. */
  remove(key: K): void {
    checkSurplus('Hashtbl.remove', arguments, 1);
    const content = contentOf('Hashtbl.remove', key);
    const bindings = this.byContent.get(content);
    if (!bindings) return;
    bindings.pop();
    this.count--;
    if (bindings.length === 0) this.byContent.delete(content);
  }

  /** The newest value of `key`, or `undefined`. */
  find(key: K): V | undefined {
    checkSurplus('Hashtbl.find', arguments, 1);
    return this.byContent.get(contentOf('Hashtbl.find', key))?.at(-1)?.value;
  }

  /** Every value of `key`, newest first. */
  findAll(key: K): V[] {
    checkSurplus('Hashtbl.findAll', arguments, 1);
    const bindings = this.byContent.get(contentOf('Hashtbl.find_all', key)) ?? [];
    return bindings.map(({ value }) => value).reverse();
  }

  /** Whether `key` has a binding. */
  mem(key: K): boolean {
    checkSurplus('Hashtbl.mem', arguments, 1);
    return this.byContent.has(contentOf('Hashtbl.mem', key));
  }

  /** Removes every binding, and keeps the count of buckets. */
  clear(): void {
    this.byContent.clear();
    this.count = 0;
  }

  /** Removes every binding, and goes back to the first count of buckets. */
  reset(): void {
    this.clear();
    this.buckets = this.firstBuckets;
  }

  /** A new table with the same bindings, in the same order. */
  copy(): Hashtbl<K, V> {
    const copy = new Hashtbl<K, V>(this.firstBuckets);
    copy.buckets = this.buckets;
    copy.count = this.count;
    copy.added = this.added;
    for (const [content, bindings] of this.byContent) {
      copy.byContent.set(
        content,
        bindings.map((binding) => ({ ...binding })),
      );
    }
    return copy;
  }

  /**
   * The bindings in the order of `iter`, `fold` and `to_seq`. It goes over those that there are at its
   * start, and gives each one's value at its turn.
   */
  *[Symbol.iterator](): Iterator<[K, V]> {
    const { buckets } = this;
    const bindings = [...this.byContent.values()].flat();
    bindings.sort((a, b) => (a.hash % buckets) - (b.hash % buckets) || b.age - a.age);
    for (const { key, value } of bindings) yield [key, value];
  }

  /** Warns that `JSON.stringify` does not save a table. */
  toJSON(): unknown {
    return unsaved('a Hashtbl', 'save [...table], and add those bindings to a new one in reverse');
  }

  private bind(content: string, key: K, value: V): void {
    const binding = { key, value, hash: hashtblHash(key), age: this.added++ };
    const earlier = this.byContent.get(content);
    if (earlier) earlier.push(binding);
    else this.byContent.set(content, [binding]);
    if (++this.count > 2 * this.buckets) this.buckets *= 2;
  }
}
