// Marsaglia and Tsang, "A simple method for generating gamma variables" (ACM TOMS 26, 2000).

import type { FractionDraws } from '../api/helper-draws.ts';
import { MOST_TRIES, stuck } from '../api/stuck.ts';
import { log1pLessX, logOfFraction } from '../exact-math/log.ts';
import { insideUnit } from './fractions.ts';
import { tryNormal } from './ziggurat.ts';

/** The shapes that are allowed, in words. */
export const SHAPES = 'in [1e-100, 1e100]';

/** Past this, w is so small that 1 + w rounds enough of it away to show. */
const LARGEST_PLAIN_SHAPE = 1e26;

/** Whether `shape` is one of those. */
export const isShape = (shape: number): boolean =>
  typeof shape === 'number' && shape >= 1e-100 && shape <= 1e100;

/** The paper's 1 − y + ln y, for y = (1 + w)^3, is written so that it holds for huge shapes. */
function passesInFull(v: number, square: number, d: number, w: number): boolean {
  return logOfFraction(v) < square / 2 + d * (3 * log1pLessX(w) - w * w * (3 + w));
}

/** d (1 + w)^3, without rounding 1 + w. */
function multipliedOut(d: number, w: number): number {
  return d + d * w * (3 + w * (3 + w));
}

/** A gamma variable of `shape`, or of `shape` + 1 if that is below 1. It is never 0. */
export function boostedGamma(call: string, random: FractionDraws, shape: number): number {
  const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const x = tryNormal(random);
    const w = c * x;
    if (!(w > -1)) continue;
    const v = insideUnit(random);
    const square = x * x;
    if (v < 1 - 0.0331 * square * square || passesInFull(v, square, d, w)) {
      return shape > LARGEST_PLAIN_SHAPE ? multipliedOut(d, w) : d * (1 + w) * (1 + w) * (1 + w);
    }
  }
  throw stuck(call, 'state');
}

/** The logarithm of the factor that undoes the boost. The factor itself is often too small for a double. */
export function logOfUnboost(random: FractionDraws, shape: number): number {
  return shape < 1 ? logOfFraction(insideUnit(random)) / shape : 0;
}
