// OCaml's structural hash, which is built on Appleby's 32-bit MurmurHash3.
import { type InvalidArgument, kindOf, refusal, unsafeInteger } from '../../src/api/errors.ts';
import { type Integer, load } from '../../src/api/integers.ts';
import { checkSurplus } from '../../src/api/surplus.ts';
import { isBytes, toUtf8 } from '../../src/platform/bytes.ts';
import { Wide } from '../../src/rules/wide.ts';
import { isInIntRange } from '../seeding.ts';

/**
 * What `hashtblHash` takes. An array stands for a tuple, a record or an array, and not for a list.
 * Pass a `char` as its code, and a constant constructor as its index. A number is always an `int`, never a float.
 */
export type Hashable = string | Uint8Array | number | bigint | boolean | readonly Hashable[];

const MOST_QUEUED = 100;
const MOST_LEAVES = 10;

/** What `leaf` is, and what to do about it. It may be part of a seed, so it is not quoted. */
function faultOf(leaf: unknown): string {
  if (typeof leaf === 'bigint') return 'a bigint outside [-2^62, 2^62)';
  if (typeof leaf !== 'number') return kindOf(leaf);
  return Number.isInteger(leaf)
    ? unsafeInteger(isInIntRange(leaf))
    : "a number that is no integer: OCaml's hash of a float is not supported";
}

/** The error for `call`, which wanted `what` to be `Hashable` and found `leaf` in it. */
export function unhashable(call: string, what: string, leaf: unknown): InvalidArgument {
  const expected = `${what} that is text, bytes, a boolean, an integer of 63 bits, or an array of these`;
  return refusal(call, expected, faultOf(leaf));
}

const integer: Wide = /* @__PURE__ */ new Wide();

/** Whether `value` stands for a tuple. A JSBI value is an array too, of digits with a sign. */
export function isTuple(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && !('sign' in value);
}

/** The integer of 63 bits that `leaf` is or stands for, if any. */
export function integerOf(leaf: unknown): Integer | undefined {
  const value = typeof leaf === 'boolean' ? Number(leaf) : leaf;
  return load(integer, value, 63) ? value : undefined;
}

const rotate = (word: number, by: number): number => (word << by) | (word >>> (32 - by));

function mix(hash: number, word: number): number {
  const scrambled = Math.imul(rotate(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
  return (Math.imul(rotate(hash ^ scrambled, 13), 5) + 0xe6546b64) | 0;
}

function avalanche(hash: number): number {
  const first = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

function mixBytes(start: number, bytes: Uint8Array): number {
  let hash = start;
  for (let i = 0; i < bytes.length; i += 4) {
    // A read past the end counts as 0.
    hash = mix(hash, bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24));
  }
  return hash ^ bytes.length;
}

function mixLeaf(hash: number, leaf: unknown): number {
  if (typeof leaf === 'string') return mixBytes(hash, toUtf8(leaf));
  if (isBytes(leaf)) return mixBytes(hash, leaf);
  if (!load(integer, integerOf(leaf), 63)) throw unhashable('hashtblHash', 'a value', leaf);
  // OCaml holds n as 2n + 1.
  const { high, low } = integer;
  return mix(hash, ((low << 1) | 1) ^ ((high << 1) | (low >>> 31)) ^ (high >> 31));
}

/**
 * `Hashtbl.hash` of OCaml 4 and 5: an integer in [0, 2^30). Text counts as its UTF-8. Like OCaml, it
 * looks at no more than 10 values within arrays. Throws `InvalidArgument` if one of those is not
 * text, bytes, a boolean, a safe integer or a bigint in [−2^62, 2^62).
 */
export function hashtblHash(value: Hashable): number {
  checkSurplus('hashtblHash', arguments, 1, 'hashtblHash([a, b])');
  const queue: unknown[] = [value];
  let hash = 0;
  for (let at = 0, leaves = 0; at < queue.length && leaves < MOST_LEAVES; at++) {
    const next = queue[at];
    if (isTuple(next)) {
      hash = mix(hash, next.length << 10);
      queue.push(...next.slice(0, MOST_QUEUED - queue.length));
    } else {
      hash = mixLeaf(hash, next);
      leaves++;
    }
  }
  return avalanche(hash) & 0x3fffffff;
}
