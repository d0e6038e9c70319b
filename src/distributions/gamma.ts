// Marsaglia and Tsang, "A simple method for generating gamma variables" (ACM TOMS 26, 2000).

import { checkDraws } from '../api/check-draws.ts';
import { invalid } from '../api/errors.ts';
import { MOST_TRIES, stuck } from '../api/stuck.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { exp } from '../exact-math/exp.ts';
import { log, log1pLessX, logOfFraction } from '../exact-math/log.ts';
import { insideUnit } from './fractions.ts';
import { tryNormal } from './ziggurat.ts';

const SHAPES = 'in [1e-100, 1e100]';

/** Past this, w is so small that 1 + w rounds enough of it away to show. */
const LARGEST_PLAIN_SHAPE = 1e26;

/** Below e to this power a double has under 45 bits, and scaling it up would show that. */
const LOG_OF_LEAST_PRECISE = -714;

/** 2^−1022. */
const LEAST_NORMAL = 2.2250738585072014e-308;

const isShape = (shape: number): boolean =>
  typeof shape === 'number' && shape >= 1e-100 && shape <= 1e100;

/** The paper's 1 − y + ln y, for y = (1 + w)^3, is written so that it holds for huge shapes. */
function passesInFull(v: number, square: number, d: number, w: number): boolean {
  return logOfFraction(v) < square / 2 + d * (3 * log1pLessX(w) - w * w * (3 + w));
}

/** A gamma variable of `shape`, or of `shape` + 1 if that is below 1. It is never 0. */
function boostedGamma(call: string, random: Draws, shape: number): number {
  const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const x = tryNormal(random);
    const w = c * x;
    if (!(w > -1)) continue;
    const v = insideUnit(random);
    const square = x * x;
    if (v < 1 - 0.0331 * square * square || passesInFull(v, square, d, w)) {
      return shape > LARGEST_PLAIN_SHAPE
        ? d + d * w * (3 + w * (3 + w))
        : d * (1 + w) * (1 + w) * (1 + w);
    }
  }
  throw stuck(call, 'state');
}

/** The logarithm of the factor that undoes the boost. The factor itself is often too small for a double. */
function logOfUnboost(random: Draws, shape: number): number {
  return shape < 1 ? logOfFraction(insideUnit(random)) / shape : 0;
}

/**
 * A gamma-distributed number with mean `shape` × `scale`: never NaN, but 0 or `Infinity` past the range
 * of a double. Throws `InvalidArgument` unless `shape` is in [1e-100, 1e100] and `scale` is finite and
 * above 0, and an `Error` if the state is stuck, as one restored from zeros is.
 */
export function gamma(random: Draws, shape: number, scale = 1): number {
  checkSurplus('gamma', arguments, 3);
  checkDraws('gamma', random);
  if (!(isShape(shape) && Number.isFinite(scale) && scale > 0)) {
    throw invalid('gamma', `a shape ${SHAPES} and a finite scale above 0`, shape, scale);
  }
  const boosted = boostedGamma('gamma', random, shape);
  if (shape >= 1) return boosted * scale;
  const logOfFactor = logOfUnboost(random, shape);
  return logOfFactor < LOG_OF_LEAST_PRECISE && scale > 1
    ? exp(logOfFactor + log(boosted) + log(scale))
    : boosted * exp(logOfFactor) * scale;
}

/**
 * A beta-distributed number in [0, 1], with mean a / (a + b); below 2.3e-308 it may be 0. Throws `InvalidArgument` unless both are
 * in [1e-100, 1e100], and an `Error` as `gamma` does.
 */
export function beta(random: Draws, a: number, b: number): number {
  checkSurplus('beta', arguments, 3);
  checkDraws('beta', random);
  if (!(isShape(a) && isShape(b))) throw invalid('beta', `two shapes ${SHAPES}`, a, b);
  const x = boostedGamma('beta', random, a);
  const y = boostedGamma('beta', random, b);
  if (a >= 1 && b >= 1) return x / (x + y);
  const logOfX = logOfUnboost(random, a);
  const logOfRatio = logOfUnboost(random, b) - logOfX;
  const total = x + y * exp(logOfRatio);
  if (Number.isFinite(total)) return x / total;
  // The total overflows a little before the result leaves the normal doubles.
  const tiny = exp(log(x) - log(y) - logOfRatio);
  return tiny >= LEAST_NORMAL ? tiny : 0;
}
