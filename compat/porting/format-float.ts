import { invalid } from '../../src/api/errors.ts';
import { checkSurplus } from '../../src/api/surplus.ts';
import { roundedDigits, significantDigits } from './decimal.ts';

/** Text, a conversion's flags, width, precision and letter, and more text. */
const FORMAT =
  /^((?:[^%]|%[%!])*)%([-+ #0]*)([1-9]\d{0,3})?(?:\.(\d{0,4}))?([feEgG])((?:[^%]|%[%!])*)$/;
const LONGEST_FORMAT = 4096;
const DEFAULT_PRECISION = 6;

function withPoint(digits: string, places: number): string {
  const padded = digits.padStart(places + 1, '0');
  return places > 0 ? `${padded.slice(0, -places)}.${padded.slice(-places)}` : padded;
}

function exponentOf(power: number): string {
  return `e${power < 0 ? '-' : '+'}${`${Math.abs(power)}`.padStart(2, '0')}`;
}

const withoutLastZeros = (text: string): string =>
  text.includes('.') ? text.replace(/\.?0*$/, '') : text;

/** `size` ≥ 0 under the conversion `letter`, in lower case. */
function unsigned(size: number, letter: string, precision: number): string {
  if (!Number.isFinite(size)) return Number.isNaN(size) ? 'nan' : 'inf';
  if (letter === 'f') return withPoint(roundedDigits(size, precision), precision);
  const count = letter === 'e' ? precision + 1 : Math.max(1, precision);
  const [digits, power] = significantDigits(size, count);
  if (letter === 'e') return withPoint(digits, count - 1) + exponentOf(power);
  return power >= -4 && power < count
    ? withoutLastZeros(withPoint(digits, count - 1 - power))
    : withoutLastZeros(withPoint(digits, count - 1)) + exponentOf(power);
}

function padded(sign: string, body: string, flags: string, width: number): string {
  if (flags.includes('-')) return (sign + body).padEnd(width);
  if (flags.includes('0')) return sign + body.padStart(width - sign.length, '0');
  return (sign + body).padStart(width);
}

/**
 * OCaml's `Printf.sprintf format x`. Throws `InvalidArgument` unless `x` is a `number`, and `format` has
 * at most 4,096 characters: one conversion `f`, `e`, `E`, `g` or `G`, with any flags, a width and a
 * precision below 10,000, and any text, `%%` or `%!` around it. `%!` prints nothing.
 */
export function formatFloat(format: string, x: number): string {
  checkSurplus('formatFloat', arguments, 2, 'one call for each conversion');
  const match =
    typeof format === 'string' && format.length <= LONGEST_FORMAT && FORMAT.exec(format);
  if (!match) {
    const expected =
      'a format with one conversion f, e, E, g or G, such as "%8.3f", and then a number';
    throw invalid('formatFloat', expected, format);
  }
  if (typeof x !== 'number') throw invalid('formatFloat', 'a format and then a number', x);

  const [, before, flags, width = 0, precision = DEFAULT_PRECISION, letter, after] = match;
  const lower = letter.toLowerCase();
  const body = unsigned(Math.abs(x), lower, Number(precision));
  const plus = ['+', ' '].find((flag) => flags.includes(flag)) ?? '';
  const sign = x < 0 || Object.is(x, -0) ? '-' : plus;
  const number = padded(sign, letter === lower ? body : body.toUpperCase(), flags, Number(width));
  return (before + number + after).replace(/%(%)|%!/g, '$1');
}

/** OCaml's `string_of_float`, as `print_float` prints it. Throws `InvalidArgument` unless `x` is a `number`. */
export function stringOfFloat(x: number): string {
  checkSurplus('stringOfFloat', arguments, 1, 'formatFloat(format, x)');
  if (typeof x !== 'number') throw invalid('stringOfFloat', 'a number', x);
  const text = formatFloat('%.12g', x);
  return /^-?\d+$/.test(text) ? `${text}.` : text;
}
