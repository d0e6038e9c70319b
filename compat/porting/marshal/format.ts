// The parts of OCaml's Marshal format that a `Random.State.t` uses; docs/specification.md has the layout.
// All are strings with one character for each byte.

/** What starts a marshalled value. The next byte says which kind of header it has. */
export const MAGIC = '\x84\x95\xa6';
/** The kind of header for any value under 4 GiB. */
export const SMALL = '\xbe';
/** The kind of header for compressed data. */
export const COMPRESSED = '\xbd';
/** The magic, the kind, and four counts. */
export const HEADER_BYTES = 20;

/** A pair, whose first field is an array of 55. */
export const CLASSIC_START = '\xa0\x08\0\0\xdc\0';

/** A Bigarray of four 64-bit integers. */
export const LXM_START = '\x18_bigarr02\0\0\0\0\x14\0\0\0\0\0\0\0\x28\0\0\0\x01\0\0\0\x07\0\x04';

/** Added to an integer in [0, 64), to make its one byte. */
export const TINY_INTEGER = 0x40;

/** The lowest `size` bytes, at most 4, of `value`, big-endian. */
export function bigEndian(value: number, size: number): string {
  let text = '';
  for (let i = size - 1; i >= 0; i--) text += String.fromCharCode((value >> (8 * i)) & 0xff);
  return text;
}

/** The value of the last four of these big-endian bytes. */
export function fromBigEndian(text: string): number {
  return [...text].reduce((value, byte) => (value << 8) | byte.charCodeAt(0), 0) >>> 0;
}

/** `text` with each group of `size` bytes in the other byte order. */
export function swapped(text: string, size: number): string {
  return [...text].map((_, i) => text[i ^ (size - 1)]).join('');
}
