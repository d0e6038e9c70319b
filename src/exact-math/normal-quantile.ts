// Wichura's algorithm AS 241 (Applied Statistics 37, 1988): a ratio of two polynomials for the centre,
// the tails and the far tails. Each is written out by Horner's rule, which is much quicker than a loop.
import { logOfFraction } from './log.ts';

function centreRatio(x: number): number {
  const a = ((2509.0809287301227 * x + 33430.57558358813) * x + 67265.7709270087) * x;
  const b = (((a + 45921.95393154987) * x + 13731.69376550946) * x + 1971.5909503065513) * x;
  const c = ((5226.495278852854 * x + 28729.085735721943) * x + 39307.89580009271) * x;
  const d = (((c + 21213.794301586597) * x + 5394.196021424751) * x + 687.1870074920579) * x;
  return ((b + 133.14166789178438) * x + 3.3871328727963665) / ((d + 42.31333070160091) * x + 1);
}

/** The value that a standard normal variable exceeds with the small probability `p`. */
function tailQuantile(p: number): number {
  const r = Math.sqrt(-logOfFraction(p));
  if (r <= 5) {
    const x = r - 1.6;
    const a = ((0.0007745450142783414 * x + 0.022723844989269184) * x + 0.2417807251774506) * x;
    const b = (((a + 1.2704582524523684) * x + 3.6478483247632045) * x + 5.769497221460691) * x;
    const c = ((1.0507500716444169e-9 * x + 0.0005475938084995345) * x + 0.015198666563616457) * x;
    const d = (((c + 0.14810397642748008) * x + 0.6897673349851) * x + 1.6763848301838038) * x;
    return ((b + 4.630337846156546) * x + 1.4234371107496835) / ((d + 2.053191626637759) * x + 1);
  }
  const x = r - 5;
  const a = ((2.0103343992922881e-7 * x + 2.7115555687434876e-5) * x + 0.0012426609473880784) * x;
  const b = (((a + 0.026532189526576124) * x + 0.29656057182850487) * x + 1.7848265399172913) * x;
  const c = ((2.0442631033899397e-15 * x + 1.421511758316446e-7) * x + 1.8463183175100548e-5) * x;
  const d = (((c + 0.0007868691311456133) * x + 0.014875361290850615) * x + 0.1369298809227358) * x;
  return ((b + 5.463784911164114) * x + 6.657904643501103) / ((d + 0.599832206555888) * x + 1);
}

/** The value that a standard normal variable stays below with probability `p` in (0, 1). */
export function normalQuantile(p: number): number {
  const q = p - 0.5;
  if (Math.abs(q) <= 0.425) return q * centreRatio(0.180625 - q * q);
  // Each call is rare enough that V8 inlines neither at the cost of the centre. The plus spares it a boxed result.
  return q < 0 ? -tailQuantile(p) : +tailQuantile(1 - p);
}
