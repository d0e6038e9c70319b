// Numbers as OCaml writes them, which takes in how JavaScript does.
import type { Seed } from '../../api/types.ts';
import { UsageError } from '../errors.ts';

const INTEGER = /^([+-]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)[ln]?$/i;
const FLOAT = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** `text` without the brackets of `(-5)` and the underscores of `1_000`. */
function bare(text: string): string {
  return text
    .trim()
    .replace(/^\((.*)\)$/, '$1')
    .replace(/(?<=[\da-f])_+/gi, '');
}

/** The integer in `text`, such as `-5`, `1_000`, `0xff` or `10L`. Throws `UsageError` otherwise. */
export function parseInteger(what: string, text: string): bigint {
  const [, sign, digits] = INTEGER.exec(bare(text)) ?? [];
  if (!digits) throw new UsageError(`${what}: expected an integer, got ${JSON.stringify(text)}`);
  return sign === '-' ? -BigInt(digits) : BigInt(digits);
}

/** The finite number in `text`, such as `1.`, `-2.5` or `1e3`. Throws `UsageError` otherwise. */
export function parseFloatLiteral(what: string, text: string): number {
  const value = FLOAT.test(bare(text)) ? Number(bare(text)) : Number.NaN;
  if (Number.isFinite(value)) return value;
  throw new UsageError(`${what}: expected a finite number, got ${JSON.stringify(text)}`);
}

/**
 * The integers in `42`, `1,2,3` or `[|1; 2; 3|]`. With `allowText`, what does not look like numbers
 * is a text seed. Throws `UsageError` otherwise, so that a slip such as `1,,2` is not taken as text.
 */
export function parseSeed(text: string, allowText: boolean): Seed {
  const list = /^\[\|?(.*?)\|?\]$/.exec(text.trim())?.[1].trim();
  if (list === '') return [];
  const items = (list ?? text).split(/[,;]/);
  const numeric = /^[\d\s,;.+-]*$/.test(text) || items.every((item) => INTEGER.test(bare(item)));
  if (allowText && list === undefined && !numeric) return text;
  return items.map((item, i) => {
    // The text is not quoted, since it may be a secret.
    if (INTEGER.test(bare(item))) return parseInteger('--seed', item);
    throw new UsageError(`--seed: expected an integer, got something else as item ${i + 1}`);
  });
}
