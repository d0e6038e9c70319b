import type { FractionDraws } from '../api/helper-draws.ts';
import { successes } from './binomial.ts';

/**
 * How `n` trials fall among `weights`, of which one at least is above 0: each count in turn is binomial
 * on the trials that are left. Throws an `Error` that names `call` if the state is stuck.
 */
export function multinomialCounts(
  call: string,
  random: FractionDraws,
  n: number,
  weights: ArrayLike<number>,
): number[] {
  // Summed from the right. Taking weights off a total would lose the small ones.
  const later = new Float64Array(weights.length);
  for (let i = weights.length - 1; i > 0; i--) later[i - 1] = later[i] + weights[i];

  let left = n;
  return Array.from(weights, (own, i) => {
    if (left === 0 || own === 0) return 0;
    // The smaller chance is the one that a double holds well.
    const smaller = successes(call, random, left, Math.min(own, later[i]) / (own + later[i]));
    const count = own <= later[i] ? smaller : left - smaller;
    left -= count;
    return count;
  });
}
