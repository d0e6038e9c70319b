// The value of `draw --seed`.
import { isInIntRange } from '../../../compat/seeding.ts';
import type { Seed } from '../../api/types.ts';
import { UsageError } from '../errors.ts';
import { warn } from '../standard-streams.ts';
import { isIntegerLiteral, parseInteger } from './literals.ts';

const DECIMAL = /^[+-]?(\d+\.\d*|\.\d+)$/;

/** Whether `items` are meant as numbers. An empty one among numbers is a slip, and not text. */
function areNumbers(items: string[]): boolean {
  return (
    items.every(isIntegerLiteral) ||
    items.every((item) => /^([+-]?\d+)?$/.test(item.trim()) || DECIMAL.test(item.trim()))
  );
}

/** One number of a seed. Its range is checked here, since the library's advice is for programs. */
function parseSeedItem(item: string, place: string, isRandom: boolean): bigint | number {
  const refusal = (expected: string, got: string, advice = ''): UsageError =>
    new UsageError(`--seed: expected an integer${expected}, got ${got}${place}${advice}`);
  if (isIntegerLiteral(item)) {
    const value = parseInteger('--seed', item);
    if (isRandom ? value >= -(2n ** 63n) && value < 2n ** 64n : isInIntRange(value)) return value;
    const advice = '; to pass it as text, put a word before it, as in --seed hash:SEED';
    throw isRandom
      ? refusal(' in [-2^63, 2^64)', 'more than 64 bits', advice)
      : refusal(' in [-2^62, 2^62)', "more than OCaml's 63 bits");
  }
  const isFraction = DECIMAL.test(item.trim());
  if (isRandom && isFraction) return Number(item);
  const expected = isRandom ? ' or a fraction' : '';
  if (item.trim() === '') throw refusal(expected, 'nothing');
  const advice = isRandom ? '' : '; only Random takes that, without --ocaml';
  throw refusal(expected, isFraction ? 'a fraction' : 'text', advice);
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
  const place = (i: number): string => (items.length > 1 ? ` as item ${i + 1}` : '');
  return items.map((item, i) => parseSeedItem(item, place(i), isRandom));
}
