import { invalid, invalidSecret, refusal } from '../api/errors.ts';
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

/**
 * Throws `InvalidArgument` unless `options` is an object with no keys but `known`. A misspelt option
 * must not pass, since it would weaken a secret in silence.
 */
export function checkOptions(call: string, options: unknown, known: readonly string[]): void {
  if (Object.prototype.toString.call(options) !== '[object Object]') {
    throw invalidSecret(call, listed(known), options);
  }
  if ('generate' in (options as object)) throw refusal(call, listed(known), 'a generator itself');
  for (const key of Object.keys(options as object)) {
    if (!known.includes(key)) throw invalid(call, listed(known), key);
  }
}

function listed(options: readonly string[]): string {
  return `options { ${options.join(', ')} }`;
}

/** Throws `InvalidArgument` unless each of `flags` is a boolean or `undefined`. */
export function checkFlags(call: string, flags: Record<string, unknown>): void {
  for (const [name, flag] of Object.entries(flags)) {
    if (flag !== undefined && typeof flag !== 'boolean') {
      throw invalid(call, `${name} to be true or false`, flag);
    }
  }
}
