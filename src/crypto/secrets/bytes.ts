import { base32, base58, base64, base64urlnopad, hex } from '@scure/base';
import { invalid } from '../../api/errors.ts';
import { checkSurplus } from '../../api/surplus.ts';
import { type Bytes, inThisRealm } from '../../platform/bytes.ts';
import { checkLength, checkOptions, MAX_BYTES, MAX_TEXT } from '../checks.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { secretBytes } from './sources.ts';

type Encoding = 'hex' | 'base64' | 'base64url' | 'base32' | 'base58';

const CODECS: Record<Encoding, { encode(bytes: Uint8Array): string }> = {
  hex,
  base64,
  base64url: base64urlnopad,
  base32,
  base58,
};

/** Encoding base58 takes quadratic time. */
const MAX_BASE58_BYTES = 1024;

/** `length` random bytes. Throws `InvalidArgument` unless it is an integer in [0, 2^30]. */
export function randomBytes(length: number, options?: { generator?: ByteGenerator }): Bytes;
/**
 * `length` random bytes as text. Throws `InvalidArgument` unless it is an integer in [0, 2^20], or
 * in [0, 1024] for base58.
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
  if (encoding !== undefined && !Object.keys(CODECS).includes(encoding)) {
    throw invalid(call, `one of the encodings ${Object.keys(CODECS).join(', ')}`, encoding);
  }
  checkLength(
    call,
    length,
    encoding === 'base58' ? MAX_BASE58_BYTES : encoding ? MAX_TEXT : MAX_BYTES,
  );

  const bytes = secretBytes(call, options.generator, length);
  return encoding ? CODECS[encoding].encode(inThisRealm(bytes)) : bytes;
}
