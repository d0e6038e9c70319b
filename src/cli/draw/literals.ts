// Numbers as OCaml writes them, which takes in how JavaScript does.
import { UsageError } from '../errors.ts';

const INTEGER = /^([+-]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)([ln]?)$/i;
const FLOAT = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const HEX_FLOAT = /^([+-]?)0x([\da-f]+)(?:\.([\da-f]*))?(?:p([+-]?\d{1,5}))?$/i;

/** The bits of OCaml's `int`, `int32` and `int64`. */
export type Width = 63 | 32 | 64;

/** `text` without the brackets of `(-5)` and the underscores of `1_000`. */
function bare(text: string): string {
  return text
    .trim()
    .replace(/^\((.*)\)$/, '$1')
    .replace(/(?<=[\da-f.])_+/gi, '');
}

/** Whether `parseInteger` takes `text`. */
export function isIntegerLiteral(text: string): boolean {
  return INTEGER.test(bare(text));
}

/** The integer in `text`, such as `-5`, `1_000`, `0xff` or `10L`. Throws `UsageError` otherwise. */
export function parseInteger(what: string, text: string, width: Width = 63): bigint {
  const [, sign, digits, suffix] = INTEGER.exec(bare(text)) ?? [];
  if (!digits) throw new UsageError(`${what}: expected an integer, got ${JSON.stringify(text)}`);
  const size = BigInt(digits);
  // In OCaml, a literal that is not decimal may set the sign bit of its type, as 0xFFFFFFFFl does.
  const wraps =
    /^0[xob]/i.test(digits) && (suffix !== '') === (width !== 63) && size >> BigInt(width) === 0n;
  const value = sign === '-' ? -size : size;
  return wraps ? BigInt.asIntN(width, value) : value;
}

/** Goes by way of exact decimal text, so that it is rounded just once. */
function fromHexFloat(text: string): number {
  const [, sign, whole, fraction = '', power = '0'] = HEX_FLOAT.exec(text) ?? [];
  if (!whole) return Number.NaN;
  const digits = BigInt(`0x${whole}${fraction}`);
  const shift = BigInt(Number(power) - 4 * fraction.length);
  return Number(sign + (shift < 0n ? `${digits * 5n ** -shift}e${shift}` : digits << shift));
}

/** The finite number in `text`, such as `1.`, `-2.5`, `1e3` or `0x1p3`. Throws `UsageError` otherwise. */
export function parseFloatLiteral(what: string, text: string): number {
  const value = FLOAT.test(bare(text)) ? Number(bare(text)) : fromHexFloat(bare(text));
  if (Number.isFinite(value)) return value;
  throw new UsageError(`${what}: expected a finite number, got ${JSON.stringify(text)}`);
}
