import { describe, type InvalidArgument, invalid, refusal } from '../api/errors.ts';
import { isBytes } from '../platform/bytes.ts';

/** The most bytes that one call gives: 1 GiB. */
export const MAX_BYTES = 0x40000000;

/** The most characters in a string or password, and the most bytes to encode as text. */
export const MAX_TEXT = 0x100000;

/** Throws `InvalidArgument` unless `length` is an integer in [0, most]. */
export function checkLength(call: string, length: unknown, most: number): asserts length is number {
  if (!Number.isInteger(length) || (length as number) < 0 || (length as number) > most) {
    throw invalid(call, `a length that is an integer in [0, ${most}]`, length);
  }
}

/** As `invalid`, for a value that may be a secret: only its kind is shown. */
export function invalidSecret(call: string, expected: string, value: unknown): InvalidArgument {
  const shown =
    typeof value === 'object' || value === undefined ? describe(value) : `a ${typeof value}`;
  return refusal(call, expected, shown);
}

/** Throws `InvalidArgument` unless `bytes` is a `Uint8Array`. */
export function checkBytes(
  call: string,
  name: string,
  bytes: unknown,
): asserts bytes is Uint8Array {
  if (!isBytes(bytes)) throw invalidSecret(call, `${name} in a Uint8Array`, bytes);
}

/**
 * Throws `InvalidArgument` unless `options` is an object with no keys but `known`. A misspelt option
 * must not pass, since it would weaken a secret in silence.
 */
export function checkOptions(call: string, options: unknown, known: readonly string[]): void {
  const expected = `options { ${known.join(', ')} }`;
  if (Object.prototype.toString.call(options) !== '[object Object]') {
    throw invalidSecret(call, expected, options);
  }
  if ('generate' in (options as object)) {
    throw refusal(call, expected, 'a generator itself');
  }
  const unknown = Object.keys(options as object).find((key) => !known.includes(key));
  if (unknown !== undefined) throw invalid(call, expected, unknown);
}
