import { type InvalidArgument, invalidSecret, refusal } from '../../../src/api/errors.ts';
import { checkSurplus } from '../../../src/api/surplus.ts';
import type { RandomModule, State } from '../../../src/api/types.ts';
import { isBytes, toBytes, toLatin1 } from '../../../src/platform/bytes.ts';
import { CELLS } from '../../classic/source.ts';
import { engineOf } from '../engine-of.ts';
import {
  CLASSIC_START,
  COMPRESSED,
  fromBigEndian,
  HEADER_BYTES,
  LXM_START,
  MAGIC,
  SMALL,
  swapped,
  TINY_INTEGER,
} from './format.ts';

const CALL = 'fromMarshal';

/** More than the longest state. Nothing after this is looked at, whatever the header claims. */
const MOST_BYTES = 600;

const OTHER_TYPE = 'a marshalled value of another type';

function unreadable(got: string): InvalidArgument {
  return refusal(CALL, 'a marshalled Random.State.t', got);
}

/** What `text` is, given that it has no header. */
function withoutHeader(text: string): string {
  if (/^(fortuna|lxm|lfsr)\d:/.test(text)) return 'a saved form: use ofBinaryString or fromJSON';
  if (/^\s*8495a6/i.test(text)) return 'hex or other text: decode it to bytes';
  if (/\ufffd|\xef\xbf\xbd|\xc2\x84\xc2\x95/.test(text.slice(0, 8))) {
    return 'bytes mangled by UTF-8: read the file with no encoding';
  }
  return 'bytes without the header of Marshal';
}

/** The data of the first value in `text`. */
function dataOf(text: string): string {
  if (!MAGIC.startsWith(text.slice(0, 3))) throw unreadable(withoutHeader(text));
  if (text[3] === COMPRESSED) throw unreadable('compressed data: write it without compression');
  if (text.length < HEADER_BYTES) throw unreadable(`${text.length} bytes: cut short`);
  const end = HEADER_BYTES + fromBigEndian(text.slice(4, 8));
  if (text[3] !== SMALL || end > MOST_BYTES) throw unreadable(OTHER_TYPE);
  if (text.length < end) throw unreadable(`${text.length} bytes of ${end}: cut short`);
  if (/[\u0100-\uffff]/.test(text)) throw unreadable('text with characters that are not bytes');
  return text.slice(HEADER_BYTES, end);
}

/** The low 32 bits of each integer in `data`, which must hold nothing else. */
function integersIn(data: string): number[] {
  const integers: number[] = [];
  for (let at = 0; at < data.length; ) {
    const code = data.charCodeAt(at++);
    if (code >= TINY_INTEGER && code < TINY_INTEGER + 64) integers.push(code - TINY_INTEGER);
    else {
      const size = 1 << code;
      if (code > 3 || at + size > data.length) throw unreadable(OTHER_TYPE);
      const spareBits = Math.max(0, 32 - 8 * size);
      integers.push((fromBigEndian(data.slice(at, at + size)) << spareBits) >> spareBits);
      at += size;
    }
  }
  return integers;
}

/** The body of the saved form of a classic state. */
function classicBody(data: string): string {
  const integers = data.startsWith(CLASSIC_START)
    ? integersIn(data.slice(CLASSIC_START.length))
    : [];
  const index = integers.pop() as number;
  if (integers.length !== CELLS || index >>> 0 >= CELLS) throw unreadable(OTHER_TYPE);
  return toLatin1(toBytes(Int32Array.from(integers))) + String.fromCharCode(index);
}

/**
 * The state of `module` that OCaml saved with `Marshal` or `output_value`. A string has one character
 * for each byte. As in OCaml, what follows the value is ignored. Throws `InvalidArgument` for bytes
 * that are cut short, compressed, of another type or of another engine. The bytes do not tell the
 * classic engines apart.
 */
export function fromMarshal<S extends State>(
  module: RandomModule<S>,
  bytes: Uint8Array | string,
): S {
  checkSurplus(CALL, arguments, 2);
  const { name, prefix } = engineOf(CALL, module);
  const text = isBytes(bytes) ? toLatin1(bytes.subarray(0, MOST_BYTES)) : bytes;
  if (typeof text !== 'string') throw invalidSecret(CALL, 'a Uint8Array or a string', bytes);

  const data = dataOf(text.slice(0, MOST_BYTES));
  const isLxm = data.startsWith(LXM_START) && data.length === LXM_START.length + 32;
  const body = isLxm ? swapped(data.slice(-32), 8) : classicBody(data);
  if (!prefix.startsWith(isLxm ? 'lxm' : 'lfsr')) {
    const other = isLxm
      ? 'OCaml 5: use Random5 or Random5_0'
      : 'OCaml 3 or 4: use Random4, Random3_12 or Random3';
    throw refusal(CALL, `a state of ${name}`, `one of another engine, from ${other}`);
  }
  return module.State.ofBinaryString(prefix + body);
}
