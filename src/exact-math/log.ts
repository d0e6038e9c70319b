// Engines disagree in the last bit of Math.log and its like. This folder uses only + − × ÷ and
// Math.sqrt, which ECMAScript defines exactly. The order of every operation is part of the stream.

/** A little over √2 × 2^29. */
const JUST_OVER_ROOT_TWO = 759250125;

/**
 * ln(m) = 2 (s + s^3 / 3 + s^5 / 5 + ...) with s = (m − 1) / (m + 1). This is t / 3 + t^2 / 5 + ... for
 * t = s^2, as far as it matters for m in [√½, √2).
 */
function laterTerms(t: number): number {
  const high = ((((1 / 21) * t + 1 / 19) * t + 1 / 17) * t + 1 / 15) * t + 1 / 13;
  return (((((high * t + 1 / 11) * t + 1 / 9) * t + 1 / 7) * t + 1 / 5) * t + 1 / 3) * t;
}

/** The natural logarithm of `x` in (0, 1], within a few units in the last place. */
export function logOfFraction(x: number): number {
  // `x` is doubled until it reaches √½. Counting the doublings at once spares a branch that cannot
  // be predicted; the count may be short, and is never over.
  let doublings = Math.clz32(x * JUST_OVER_ROOT_TWO) - 2;
  let scaled = x * (1 << doublings);
  while (scaled < Math.SQRT1_2) {
    scaled *= 2;
    doublings++;
  }
  const s = (scaled - 1) / (scaled + 1);
  return 2 * s * (laterTerms(s * s) + 1) - doublings * Math.LN2;
}

/** The natural logarithm of a finite `x` > 1, within a few units in the last place. */
export function logAboveOne(x: number): number {
  let scaled = x;
  let halvings = 0;
  for (; scaled >= 0x100000000; halvings += 32) scaled /= 0x100000000;
  for (; scaled >= 2 * Math.SQRT1_2; halvings++) scaled /= 2;
  const s = (scaled - 1) / (scaled + 1);
  return 2 * s * (laterTerms(s * s) + 1) + halvings * Math.LN2;
}

/** The natural logarithm of any finite `x` ≥ 0. Just above 1, `log1p` has more correct digits. */
export function log(x: number): number {
  if (x > 1) return -logOfFraction(1 / x);
  return x > 0 ? logOfFraction(x) : Number.NEGATIVE_INFINITY;
}

/** ln(1 + `x`) for `x` ≥ −1, also where `x` is tiny. */
export function log1p(x: number): number {
  if (Math.abs(x) > 0.25) return log(1 + x);
  const s = x / (2 + x);
  return 2 * s * (laterTerms(s * s) + 1);
}

/** ln(1 + `x`) − `x` for `x` ≥ −1, without losing digits where the two are close. */
export function log1pLessX(x: number): number {
  if (Math.abs(x) > 0.25) return log(1 + x) - x;
  const s = x / (2 + x);
  return s * (2 * laterTerms(s * s) - x);
}
