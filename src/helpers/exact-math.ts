// Engines disagree in the last bit of Math.log and its like. These functions use only + − × ÷ and
// Math.sqrt, which ECMAScript defines exactly. The order of every operation is part of the stream.

/** A little over √2 × 2^29. */
const JUST_OVER_ROOT_TWO = 759250125;

/** ln(`m`) − `doublings` × ln 2, for `m` in [√½, √2). */
function logOfScaled(m: number, doublings: number): number {
  // ln(m) = 2 (s + s^3 / 3 + s^5 / 5 + ...) with s = (m − 1) / (m + 1), and here |s| < 0.172.
  const s = (m - 1) / (m + 1);
  const t = s * s;
  const high = ((((1 / 21) * t + 1 / 19) * t + 1 / 17) * t + 1 / 15) * t + 1 / 13;
  const series =
    (((((high * t + 1 / 11) * t + 1 / 9) * t + 1 / 7) * t + 1 / 5) * t + 1 / 3) * t + 1;
  return 2 * s * series - doublings * Math.LN2;
}

/** The natural logarithm of `x` in (0, 1], within a few units in the last place. */
export function log(x: number): number {
  // `x` is doubled until it reaches √½. Counting the doublings at once spares a branch that cannot
  // be predicted; the count may be one short, and is never over.
  let doublings = Math.clz32(x * JUST_OVER_ROOT_TWO) - 2;
  let scaled = x * (1 << doublings);
  while (scaled < Math.SQRT1_2) {
    scaled *= 2;
    doublings++;
  }
  return logOfScaled(scaled, doublings);
}

// The rational approximations of Wichura's algorithm AS 241 (Applied Statistics 37, 1988), with the
// highest power first.
const TAIL_ABOVE: readonly number[] = [
  0.0007745450142783414, 0.022723844989269184, 0.2417807251774506, 1.2704582524523684,
  3.6478483247632045, 5.769497221460691, 4.630337846156546, 1.4234371107496835,
];
const TAIL_BELOW: readonly number[] = [
  1.0507500716444169e-9, 0.0005475938084995345, 0.015198666563616457, 0.14810397642748008,
  0.6897673349851, 1.6763848301838038, 2.053191626637759, 1,
];
const FAR_ABOVE: readonly number[] = [
  2.0103343992922881e-7, 2.7115555687434876e-5, 0.0012426609473880784, 0.026532189526576124,
  0.29656057182850487, 1.7848265399172913, 5.463784911164114, 6.657904643501103,
];
const FAR_BELOW: readonly number[] = [
  2.0442631033899397e-15, 1.421511758316446e-7, 1.8463183175100548e-5, 0.0007868691311456133,
  0.014875361290850615, 0.1369298809227358, 0.599832206555888, 1,
];

/** Written out, since most draws end here. */
function centreRatio(r: number): number {
  const above =
    ((((((2509.0809287301227 * r + 33430.57558358813) * r + 67265.7709270087) * r +
      45921.95393154987) *
      r +
      13731.69376550946) *
      r +
      1971.5909503065513) *
      r +
      133.14166789178438) *
      r +
    3.3871328727963665;
  const below =
    ((((((5226.495278852854 * r + 28729.085735721943) * r + 39307.89580009271) * r +
      21213.794301586597) *
      r +
      5394.196021424751) *
      r +
      687.1870074920579) *
      r +
      42.31333070160091) *
      r +
    1;
  return above / below;
}

function ratio(above: readonly number[], below: readonly number[], x: number): number {
  let numerator = 0;
  let denominator = 0;
  for (let i = 0; i < above.length; i++) {
    numerator = numerator * x + above[i];
    denominator = denominator * x + below[i];
  }
  return numerator / denominator;
}

/** The value that a standard normal variable stays below with probability `p` in (0, 1). */
export function normalQuantile(p: number): number {
  const q = p - 0.5;
  return Math.abs(q) <= 0.425 ? q * centreRatio(0.180625 - q * q) : +tailQuantile(p);
}

function tailQuantile(p: number): number {
  const q = p - 0.5;
  const r = Math.sqrt(-log(q < 0 ? p : 1 - p));
  const size = r <= 5 ? ratio(TAIL_ABOVE, TAIL_BELOW, r - 1.6) : ratio(FAR_ABOVE, FAR_BELOW, r - 5);
  return q < 0 ? -size : size;
}
