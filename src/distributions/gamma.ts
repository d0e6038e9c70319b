import { invalid } from '../api/errors.ts';
import { drawsOf, type FractionDraws } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { exp } from '../exact-math/exp.ts';
import { log } from '../exact-math/log.ts';
import { boostedGamma, isShape, logOfUnboost, SHAPES } from './gamma-parts.ts';

/** Below e to this power a double has under 45 bits, and scaling it up would show that. */
const LOG_OF_LEAST_PRECISE = -714;

/** 2^−1022. */
const LEAST_NORMAL = 2.2250738585072014e-308;

// Shapes below 1 have functions of their own, so that the usual paths are short enough to inline.

/** `boosted` × `scale`, once its boost is undone. */
function unboosted(random: FractionDraws, boosted: number, shape: number, scale: number): number {
  const logOfFactor = logOfUnboost(random, shape);
  return logOfFactor < LOG_OF_LEAST_PRECISE && scale > 1
    ? exp(logOfFactor + log(boosted) + log(scale))
    : boosted * exp(logOfFactor) * scale;
}

/**
 * A gamma-distributed number with mean `shape` × `scale`: never NaN, but 0 or `Infinity` past the range of a
 * double. Throws `InvalidArgument` unless `shape` is in [1e-100, 1e100] and `scale` is finite and above 0, and an
 * `Error` rather than loop for ever on a stuck state.
 */
export function gamma(random: Draws, shape: number, scale = 1): number {
  checkSurplus('gamma', arguments, 3);
  const draws = drawsOf('gamma', random);
  if (!(isShape(shape) && Number.isFinite(scale) && scale > 0)) {
    throw invalid('gamma', `a shape ${SHAPES} and a finite scale above 0`, shape, scale);
  }
  const boosted = boostedGamma('gamma', draws, shape);
  return shape >= 1 ? boosted * scale : unboosted(draws, boosted, shape, scale);
}

/** x / (x + y) once their boosts are undone. */
function unboostedShare(random: FractionDraws, x: number, a: number, y: number, b: number): number {
  const logOfX = logOfUnboost(random, a);
  const logOfRatio = logOfUnboost(random, b) - logOfX;
  const total = x + y * exp(logOfRatio);
  if (Number.isFinite(total)) return x / total;
  // The total overflows a little before the result leaves the normal doubles.
  const tiny = exp(log(x) - log(y) - logOfRatio);
  return tiny >= LEAST_NORMAL ? tiny : 0;
}

/**
 * A beta-distributed number in [0, 1], with mean a / (a + b). A result below 2.3e-308 may become 0. Throws
 * `InvalidArgument` unless `a` and `b` are in [1e-100, 1e100], and an `Error` as `gamma` does.
 */
export function beta(random: Draws, a: number, b: number): number {
  checkSurplus('beta', arguments, 3);
  const draws = drawsOf('beta', random);
  if (!(isShape(a) && isShape(b))) throw invalid('beta', `two shapes ${SHAPES}`, a, b);
  const x = boostedGamma('beta', draws, a);
  const y = boostedGamma('beta', draws, b);
  return a >= 1 && b >= 1 ? x / (x + y) : unboostedShare(draws, x, a, y, b);
}
