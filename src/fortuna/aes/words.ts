// The AES-256-CTR of `Random`, in the quickest way here for each length.
import { nativeKeystream } from '../../platform/keystream.ts';
import { bitslicedAes } from './bitsliced.ts';
import { encryptByTables } from './tables.ts';

/** Up to this many, tables have finished before a native cipher or the kernel has started. */
const MOST_WORDS_BY_TABLES = 64;
/** What the tables encrypt before the kernel is compiled, which takes about as long. */
const WORDS_BEFORE_KERNEL = 8192;

let encrypted = 0;

/** `count` words of the keystream, in a new array or in `spare`, an earlier result that is done with. */
export function aesWords(
  key: Uint8Array,
  counter: Uint8Array,
  count: number,
  spare?: Int32Array,
): Int32Array {
  const isLong = count > MOST_WORDS_BY_TABLES;
  const bytes = isLong && nativeKeystream('aes-256-ctr', key, counter, 4 * count);
  if (bytes) return new Int32Array(bytes.buffer, bytes.byteOffset, count);

  const words = spare?.length === count ? spare : new Int32Array(count);
  encrypted += count;
  const kernel = isLong && encrypted > WORDS_BEFORE_KERNEL && bitslicedAes();
  if (!kernel) return encryptByTables(key, counter, words);
  kernel(key, counter, new Uint8Array(words.buffer));
  return words;
}
