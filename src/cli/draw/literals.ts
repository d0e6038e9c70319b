// Numbers as OCaml writes them, which takes in how JavaScript does.
import type { Seed } from '../../api/types.ts';
import { UsageError } from '../errors.ts';
import { warn } from '../standard-streams.ts';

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

const DECIMAL = /^[+-]?(\d+\.\d*|\.\d+)$/;

/** Whether `items` are meant as numbers. An empty one among numbers is a slip, and not text. */
function areNumbers(items: string[]): boolean {
  return (
    items.every((item) => INTEGER.test(bare(item))) ||
    items.every((item) => /^([+-]?\d+)?$/.test(item.trim()) || DECIMAL.test(item.trim()))
  );
}

/**
 * The integers in `42`, `1,2,3` or `[|1; 2; 3|]`. `Random` also takes fractions, and anything else, such as
 * a date, as text. Throws `UsageError` otherwise, so that a slip such as `1,,2` is not taken as text.
 * No message quotes the seed, which may be a secret.
 */
export function parseSeed(text: string, isRandom: boolean): Seed {
  const list = /^\[\|?(.*?)\|?\]$/.exec(text.trim())?.[1].trim();
  if (list === '') return [];
  const items = (list?.replace(/[,;]$/, '') ?? text).split(/[,;]/);
  if (isRandom && list === undefined && !areNumbers(items)) {
    if (/^-?\d+(\s+-?\d+)+$/.test(text.trim())) warn('--seed is read as text; a list needs commas');
    return text;
  }
  if (/^[+-]?\d{1,3}(,\d{3})+$/.test(text.trim())) {
    warn(
      `--seed is read as a list of ${items.length} integers; write one without commas, or a list in [ ]`,
    );
  }
  return items.map((item, i) => {
    if (INTEGER.test(bare(item))) return parseInteger('--seed', item);
    if (isRandom && DECIMAL.test(item.trim())) return Number(item);
    const advice = isRandom ? '' : '; OCaml takes no text or fraction';
    throw new UsageError(
      `--seed: expected an integer, got something else as item ${i + 1}${advice}`,
    );
  });
}
