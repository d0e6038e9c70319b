import { type Encoding, encode } from '../../crypto/encodings.ts';

/** An encoding that can be written a part at a time. */
interface TextFormat {
  /** Each part but the last must be a multiple of this many bytes. */
  unit: number;
  /** The characters that a byte takes on average. */
  growth: number;
  /** What stands between two parts, and what ends the text if not a plain newline. */
  between?: string;
  end?: string;
  /** Node's own encoder, where it has one, since that is many times quicker. */
  native?: BufferEncoding;
}

/** How bytes are written. */
export type Format = 'binary' | Exclude<Encoding, 'base58' | 'decimal'>;

/** The formats other than binary. */
export const TEXT_FORMATS: Record<Exclude<Format, 'binary'>, TextFormat> = {
  hex: { unit: 1, growth: 2, native: 'hex' },
  'hex-upper': { unit: 1, growth: 2 },
  fingerprint: { unit: 1, growth: 3, between: ':' },
  base32: { unit: 5, growth: 8 / 5 },
  base64: { unit: 3, growth: 4 / 3, native: 'base64' },
  base64url: { unit: 3, growth: 4 / 3, native: 'base64url' },
  'base64-mime': { unit: 57, growth: 78 / 57, between: '\r\n', end: '\r\n' },
  // 66 of the 256 values stand for themselves.
  percent: { unit: 1, growth: 3 - (2 * 66) / 256 },
};

/** About how many bytes `count` bytes take in `format`. */
export function encodedSize(count: number, format: Format): number {
  return format === 'binary' ? count : Math.ceil(count * TEXT_FORMATS[format].growth);
}

/** `part` in `format`, with what follows it. */
export function formatted(part: Buffer, format: Format, isLast: boolean): Uint8Array {
  if (format === 'binary') return part;
  const { native, between = '', end = '\n' } = TEXT_FORMATS[format];
  const text = native ? part.toString(native) : encode(part, format);
  return Buffer.from(text + (isLast ? end : between), 'latin1');
}
