import { UsageError } from './errors.ts';
import { warn } from './standard-streams.ts';

/** Digits, which may be grouped: by commas in threes, since `1,5` and `0,500` would be fractions, or by `_`. */
const WHOLE = String.raw`[1-9]\d{0,2}(?:,\d{3})+|\d+(?:_\d+)*`;
const BYTE_COUNT = new RegExp(String.raw`^(${WHOLE})?(?:\.(\d+))?\s*(?:([kmgtp])(i?b|i)?|b)?$`);
/** One number, which is most likely meant as the count. */
const NUMERAL = /^[+-]?[\d.,]+$/;

function digitsOf(whole: string): string {
  return whole.replace(/[,_]/g, '');
}

/**
 * A count of bytes, with the units of `dd`, rounded down. Throws `UsageError` for any other text, which
 * it does not quote if that `mayBeSeed`, as the later words of an unquoted one are.
 */
export function parseByteCount(text: string, mayBeSeed = false): number {
  const [, whole, fraction = '', prefix, suffix] = BYTE_COUNT.exec(text.trim().toLowerCase()) ?? [];
  // Without a unit, `1.000` is more likely a thousand than one.
  if (fraction ? !prefix : !whole) {
    const hint = NUMERAL.test(text) ? '' : '; a seed of several words needs quotes';
    const got = mayBeSeed ? `something else${hint}` : JSON.stringify(text);
    throw new UsageError(`expected a count such as 4096, 1,000, 64k, 4GiB or 1.5GB, got ${got}`);
  }
  if (prefix && !fraction && /^\d+,\d+$/.test(whole)) {
    warn(
      `${whole} is read as ${digitsOf(whole)}; for a fraction, write ${whole.replace(',', '.')}`,
    );
  }
  const unit = (suffix === 'b' ? 1000n : 1024n) ** BigInt(prefix ? 'kmgtp'.indexOf(prefix) + 1 : 0);
  const count = (BigInt(digitsOf(whole ?? '') + fraction) * unit) / 10n ** BigInt(fraction.length);
  if (count > Number.MAX_SAFE_INTEGER) {
    throw new UsageError(
      `expected a count below 8 PiB, got ${mayBeSeed ? 'more' : text}; give none for an endless stream`,
    );
  }
  return Number(count);
}

/** A parser for the value of `flag`, a whole number. It throws `UsageError` for any other text. */
export function wholeNumber(flag: string): (text: string) => number {
  return (text) => {
    const value = new RegExp(`^(?:${WHOLE})$`).test(text.trim())
      ? Number(digitsOf(text))
      : Number.NaN;
    if (Number.isSafeInteger(value)) return value;
    const limit = Number.isNaN(value) ? '' : ' below 2^53';
    throw new UsageError(`${flag}: expected a whole number${limit}, got ${JSON.stringify(text)}`);
  };
}
