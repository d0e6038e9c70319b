import { nodeCrypto } from './node-builtins.ts';

/** A request of 65,536 bytes, and the next key. */
export const LONGEST_KEYSTREAM = 65568;

/**
 * The first `length` bytes, at most `LONGEST_KEYSTREAM`, of a stream cipher's output. They come in a
 * new array, or in `spare`, an earlier result that the caller has done with.
 */
export type Keystream = (
  key: Uint8Array,
  iv: Uint8Array,
  length: number,
  spare?: Uint8Array,
) => Uint8Array;

/** What every implementation of a stream cipher has in common. */
type Encrypt = (
  key: Uint8Array,
  iv: Uint8Array,
  zeros: Uint8Array,
  spare?: Uint8Array,
) => Uint8Array;

let zeros: Uint8Array | undefined;

/** The cipher `name` of `node:crypto` if there is one at first use, else `portable`. */
export function keystreamOf(name: string, portable: Encrypt): Keystream {
  let encrypt: Encrypt | undefined;
  return (key, iv, length, spare) => {
    if (!encrypt) {
      const native = nodeCrypto();
      encrypt = native?.getCiphers().includes(name)
        ? (key, iv, data) => native.createCipheriv(name, key, iv).update(data)
        : portable;
    }
    zeros ??= new Uint8Array(LONGEST_KEYSTREAM);
    return encrypt(key, iv, zeros.subarray(0, length), spare);
  };
}
