import { invalid } from '../api/errors.ts';
import { drawsOf } from '../api/helper-draws.ts';
import { MOST_TRIES, stuck } from '../api/stuck.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { normalQuantile } from '../exact-math/normal-quantile.ts';
import { insideUnit } from './fractions.ts';

const MOST_DIMENSIONS = 0x1000000;

/**
 * A new array of `dimensions` coordinates: a uniform direction, of length 1 but for rounding. It is normal
 * variables over their length (Muller, 1959). Throws `InvalidArgument` unless `dimensions` is an integer in
 * [1, 2^24], and an `Error` rather than loop for ever on a stuck state.
 */
export function onSphere(random: Draws, dimensions: number): number[] {
  checkSurplus('onSphere', arguments, 2);
  const draws = drawsOf('onSphere', random);
  if (!(Number.isInteger(dimensions) && dimensions >= 1 && dimensions <= MOST_DIMENSIONS)) {
    throw invalid('onSphere', 'a count of dimensions that is an integer in [1, 2^24]', dimensions);
  }
  const point = new Array<number>(dimensions);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    let squares = 0;
    for (let i = 0; i < dimensions; i++) {
      point[i] = normalQuantile(insideUnit(draws));
      squares += point[i] * point[i];
    }
    if (!(squares > 0)) continue;
    const length = Math.sqrt(squares);
    for (let i = 0; i < dimensions; i++) point[i] /= length;
    return point;
  }
  throw stuck('onSphere', 'state');
}
