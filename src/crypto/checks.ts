import { invalid, invalidSecret } from '../api/errors.ts';
import { inThisRealm, isBytes } from '../platform/bytes.ts';

/** The most bytes that one call gives: 1 GiB. */
export const MAX_BYTES = 0x40000000;

/** The most characters in a string or password, and the most bytes to encode as text. */
export const MAX_TEXT = 0x100000;

/** The most characters of encoded bytes or of an alphabet: room for all that the package can write. */
export const MAX_INPUT_TEXT = 0x400000;

/** Throws `InvalidArgument` unless `length` is an integer in [0, most]. */
export function checkLength(call: string, length: unknown, most: number): asserts length is number {
  if (!Number.isInteger(length) || (length as number) < 0 || (length as number) > most) {
    throw invalid(call, `a length that is an integer in [0, ${most}]`, length);
  }
}

/** `bytes`, fit for any library. Throws `InvalidArgument` unless it is a `Uint8Array` of some realm. */
export function checkedBytes(call: string, name: string, bytes: unknown): Uint8Array {
  if (isBytes(bytes)) return inThisRealm(bytes);
  throw invalidSecret(call, `${name} in a Uint8Array`, bytes);
}
