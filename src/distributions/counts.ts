// The two methods that `poisson` and `binomial` share.

import type { FractionDraws } from '../api/helper-draws.ts';
import { MOST_TRIES, stuck } from '../api/stuck.ts';
import { log } from '../exact-math/log.ts';
import { belowOne, insideUnit } from './fractions.ts';

/** From this mean on, rejection holds and is quicker than inversion. */
export const LEAST_MEAN_FOR_REJECTION = 10;

/** The largest mean or count of trials. Every result is then a safe integer. */
export const LARGEST_COUNT = 1e15;

/** Inverts one `float`. `first` is the chance of 0, and that of k + 1 is (a − b k) / (k + 1) times that of k. */
export function byInversion(random: FractionDraws, first: number, a: number, b: number): number {
  const target = belowOne(random);
  let k = 0;
  for (let share = first, sum = first; sum <= target; k++) {
    share *= (a - b * k) / (k + 1);
    // Rounding may leave the sum of all chances just short of the target.
    if (!(sum + share > sum)) break;
    sum += share;
  }
  return k;
}

/**
 * A curve that lies above a distribution's chances, for Hörmann's transformed rejection. A uniform u in
 * (−½, ½) is carried to (2a / (½ − |u|) + b) u + centre.
 */
export interface Hat {
  a: number;
  b: number;
  centre: number;
  /** Scales the curve to the chances. */
  height: number;
  /** Below this, a try near the centre passes with no more work. */
  squeeze: number;
  /** The largest result. */
  last: number;
}

/** A count under `hat`, whose chances have the logarithm `logChance`. Throws an `Error` if the state is stuck. */
export function byRejection(
  call: string,
  random: FractionDraws,
  { a, b, centre, height, squeeze, last }: Hat,
  logChance: (k: number) => number,
): number {
  // The whole part is added last, so that a huge centre does not round the rest.
  const whole = Math.floor(centre);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const u = insideUnit(random) - 0.5;
    const v = insideUnit(random);
    const edge = 0.5 - Math.abs(u);
    const k = whole + Math.floor(((2 * a) / edge + b) * u + (centre - whole));
    if (k < 0 || k > last) continue;
    if (edge >= 0.07 && v <= squeeze) return k;
    if (log((v * height) / (a / (edge * edge) + b)) <= logChance(k)) return k;
  }
  throw stuck(call, 'state');
}
