import { checkOptions } from '../../api/options.ts';
import { checkSurplus } from '../../api/surplus.ts';
import type { Bytes } from '../../platform/bytes.ts';
import { checkOutput, type Encoding, encode } from '../encodings.ts';
import type { GeneratorOption } from '../entropy/default.ts';
import { secretBytes } from './sources.ts';

/** The options of `randomBytes`, or an encoding alone. */
export type BytesOptions = Encoding | (GeneratorOption & { encoding?: Encoding | undefined });

/** `length` random bytes. Throws `InvalidArgument` unless it is an integer in [0, 2^30]. */
export function randomBytes(
  length: number,
  options?: GeneratorOption & { encoding?: undefined },
): Bytes;
/**
 * `length` random bytes as text. Throws `InvalidArgument` unless it is an integer in [0, 2^20], or in [0, 1024]
 * for base58 and decimal.
 *
 * @example
 * randomBytes(32, 'base64url').length; // → 43
 */
export function randomBytes(
  length: number,
  options: Encoding | (GeneratorOption & { encoding: Encoding }),
): string;
/** Either, for an encoding that may be absent. */
export function randomBytes(length: number, options?: BytesOptions): Bytes | string;
export function randomBytes(length: number, choice: BytesOptions = {}): Bytes | string {
  checkSurplus('randomBytes', arguments, 2, 'randomBytes(length, { encoding, generator })');
  const call = 'randomBytes';
  const options = typeof choice === 'string' ? { encoding: choice } : choice;
  checkOptions(call, options, ['encoding', 'generator']);
  const { encoding } = options;
  checkOutput(call, length, encoding);
  const bytes = secretBytes(call, options.generator, length);
  return encoding ? encode(bytes, encoding) : bytes;
}
