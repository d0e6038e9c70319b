import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { insideUnit } from '../distributions/fractions.ts';
import { log, logOfFraction } from '../exact-math/log.ts';
import { checkCount, checkNotWeightMap, listOf, weightsFor } from './lists.ts';
import type { Items, Untyped } from './types.ts';

/**
 * A new array of `count` of `items`, without replacement and in the order drawn: each in turn with a
 * chance in proportion to its weight among those left. It takes O(n log n) time. Throws
 * `InvalidArgument` unless there is one finite weight ≥ 0 for each item, and `count` is an integer from
 * 0 to the number of weights above 0.
 */
export function weightedSample<T = Untyped>(
  random: Draws,
  items: Items<T>,
  weights: Items<number>,
  count: number,
): T[] {
  const call = 'weightedSample';
  checkSurplus(call, arguments, 4);
  const draws = drawsOf(call, random);
  checkNotWeightMap(call, items, weights);
  const list = listOf(call, 'items', items, 0);
  const rates = weightsFor(call, list, weights);
  const order: number[] = [];
  for (let i = 0; i < rates.length; i++) if (rates[i] > 0) order.push(i);
  checkCount(call, count, order.length, ', the number of weights above 0');

  // Efraimidis and Spirakis (2006): each item arrives after an exponential time at the rate of its
  // weight, and the first ones win. As logarithms, no time overflows, however the weights differ.
  const times = new Float64Array(rates.length);
  for (const i of order) times[i] = log(-logOfFraction(insideUnit(draws))) - log(rates[i]);
  order.sort((i, j) => times[i] - times[j] || i - j);
  return order.slice(0, count).map((i) => list[i]);
}
