// Bytes as text, and back. Text may be a secret, so no error quotes it.
import { base32, base32nopad, base58, base64, base64nopad, base64urlnopad, hex } from '@scure/base';
import { checkTextLength, invalid, invalidSecret, refusal } from '../api/errors.ts';
import { inThisRealm, toUtf8 } from '../platform/bytes.ts';
import { checkLength, MAX_BYTES, MAX_INPUT_TEXT, MAX_TEXT } from './checks.ts';

/** A way to write bytes as text. */
export type Encoding =
  | 'hex'
  | 'hex-upper'
  | 'fingerprint'
  | 'base32'
  | 'base58'
  | 'base64'
  | 'base64url'
  | 'base64-mime'
  | 'decimal'
  | 'percent';

/** How text that goes in stands for bytes. */
export type InputEncoding = Encoding | 'utf8';

/** An encoding, by itself or as an option. */
export type EncodingChoice = Encoding | { encoding?: Encoding | undefined };

interface Codec {
  encode(bytes: Uint8Array): string;
  /** Gets text without white space, and throws if it is not valid. */
  decode(text: string): Uint8Array;
}

/** These write one number, which takes more than linear time. */
const MAX_NUMBER_BYTES = 1024;
const MAX_NUMBER_TEXT = 2500;

/** As long as a text seed of `Random` may be. */
const MAX_PLAIN_TEXT = 0x1000000;

const isOneNumber = (encoding: string): boolean => encoding === 'base58' || encoding === 'decimal';

const inGroups = (text: string, group: RegExp, between: string): string =>
  text.match(group)?.join(between) ?? '';

function matching(text: string, pattern: RegExp): string {
  if (!pattern.test(text)) throw new SyntaxError();
  return text;
}

const fromHex = (text: string): Uint8Array => hex.decode(text.toLowerCase());
const unpadded = (text: string): string => text.replace(/={1,6}$/, '');
const fromBase64 = (text: string): Uint8Array => base64nopad.decode(unpadded(text));

/** RFC 3986 leaves its unreserved characters as they are. */
function percentOf(byte: number): string {
  const character = String.fromCharCode(byte);
  return /[\w.~-]/.test(character)
    ? character
    : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

/** By a loop, since `replace` would hold all its matches at once. */
function fromPercent(text: string): Uint8Array {
  const bytes = new Uint8Array(matching(text, /^[!-~]*$/).length);
  let length = 0;
  for (let i = 0; i < text.length; i += text[i] === '%' ? 3 : 1) {
    const pair = text[i] === '%' && matching(text.slice(i + 1, i + 3), /^[\da-f]{2}$/i);
    bytes[length++] = pair ? Number.parseInt(pair, 16) : text.charCodeAt(i);
  }
  return bytes.subarray(0, length);
}

const CODECS: Record<Encoding, Codec> = {
  hex: { encode: (bytes) => hex.encode(bytes), decode: fromHex },
  'hex-upper': { encode: (bytes) => hex.encode(bytes).toUpperCase(), decode: fromHex },
  fingerprint: {
    encode: (bytes) => inGroups(hex.encode(bytes), /../g, ':'),
    decode: (text) => fromHex(matching(text, /^(?:[^:]{2}:)*[^:]{2}$/).replace(/:/g, '')),
  },
  base32: {
    encode: (bytes) => base32.encode(bytes),
    decode: (text) => base32nopad.decode(unpadded(matching(text, /^[\w=]*$/)).toUpperCase()),
  },
  base58,
  base64: { encode: (bytes) => base64.encode(bytes), decode: fromBase64 },
  base64url: {
    encode: (bytes) => base64urlnopad.encode(bytes),
    decode: (text) => base64urlnopad.decode(unpadded(text)),
  },
  'base64-mime': {
    encode: (bytes) => inGroups(base64.encode(bytes), /.{1,76}/g, '\r\n'),
    decode: fromBase64,
  },
  decimal: {
    encode: (bytes) => (bytes.length > 0 ? BigInt(`0x${hex.encode(bytes)}`).toString() : ''),
    decode(text) {
      const digits = BigInt(matching(text, /^\d+$/)).toString(16);
      return fromHex(digits.length % 2 ? `0${digits}` : digits);
    },
  },
  percent: {
    encode: (bytes) => Array.from(bytes, percentOf).join(''),
    decode: fromPercent,
  },
};

const isEncoding = (name: unknown): name is Encoding =>
  Object.keys(CODECS).includes(name as string);

const encodings = (): string => `one of the encodings ${Object.keys(CODECS).join(', ')}`;

/** Throws `InvalidArgument` unless `length` bytes can be given in `encoding`, or raw if there is none. */
export function checkOutput(call: string, length: number, encoding: Encoding | undefined): void {
  if (encoding !== undefined && !isEncoding(encoding)) throw invalid(call, encodings(), encoding);
  checkLength(
    call,
    length,
    !encoding ? MAX_BYTES : isOneNumber(encoding) ? MAX_NUMBER_BYTES : MAX_TEXT,
  );
}

/** `bytes` as text. */
export function encode(bytes: Uint8Array, encoding: Encoding): string {
  return CODECS[encoding].encode(inThisRealm(bytes));
}

/** The bytes that `text` stands for. Throws `InvalidArgument` if it is blank, too long, or not in `encoding`. */
export function decode(call: string, text: string, encoding: unknown): Uint8Array {
  if (encoding !== 'utf8' && !isEncoding(encoding)) {
    const expected = `a Uint8Array, or text and then ${encodings()} or utf8`;
    throw invalidSecret(call, `${expected}; for the encoding`, encoding);
  }
  checkTextLength(call, text, encoding === 'utf8' ? MAX_PLAIN_TEXT : MAX_INPUT_TEXT);
  const expected = `text in ${encoding}`;
  // `\s` takes a byte-order mark too.
  if (!/[^\s=]/.test(text)) throw refusal(call, expected, 'blank text, which holds no entropy');
  if (encoding === 'utf8') return toUtf8(text);
  const compact = text.replace(/\s+/g, '');
  if (isOneNumber(encoding) && compact.length > MAX_NUMBER_TEXT) {
    throw refusal(
      call,
      `at most ${MAX_NUMBER_TEXT} characters of ${encoding}`,
      `${compact.length}`,
    );
  }
  try {
    return CODECS[encoding].decode(compact);
  } catch {
    throw refusal(call, expected, 'other characters, or too few');
  }
}
