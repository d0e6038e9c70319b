import { checkSurplus } from '../../api/surplus.ts';
import type { Bytes } from '../../platform/bytes.ts';
import { checkOptions } from '../checks.ts';
import { checkOutput, type Encoding, encode } from '../encodings.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { secretBytes } from './sources.ts';

/** `length` random bytes. Throws `InvalidArgument` unless it is an integer in [0, 2^30]. */
export function randomBytes(length: number, options?: { generator?: ByteGenerator }): Bytes;
/**
 * `length` random bytes as text. Throws `InvalidArgument` unless it is an integer in [0, 2^20], or
 * in [0, 1024] for base58 and decimal.
 */
export function randomBytes(
  length: number,
  options: Encoding | { encoding: Encoding; generator?: ByteGenerator },
): string;
export function randomBytes(
  length: number,
  choice: Encoding | { encoding?: Encoding; generator?: ByteGenerator } = {},
): Bytes | string {
  checkSurplus('randomBytes', arguments, 2, 'randomBytes(length, { encoding, generator })');
  const call = 'randomBytes';
  const options = typeof choice === 'string' ? { encoding: choice } : choice;
  checkOptions(call, options, ['encoding', 'generator']);
  const { encoding } = options;
  checkOutput(call, length, encoding);
  const bytes = secretBytes(call, options.generator, length);
  return encoding ? encode(bytes, encoding) : bytes;
}
