// What a user of pure-rand writes by hand, in place of our helpers.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import type { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** pure-rand's fastest generator. */
export type PeerGenerator = ReturnType<typeof xoroshiro128plus>;

/** Fisher and Yates's shuffle. */
export function peerShuffle<L extends { length: number; [index: number]: unknown }>(
  generator: PeerGenerator,
  items: L,
): L {
  for (let i = items.length - 1; i > 0; i--) {
    const j = uniformInt(generator, 0, i);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}

/** One of `items`. */
export function peerChoice<T>(generator: PeerGenerator, items: ArrayLike<T>): T {
  return items[uniformInt(generator, 0, items.length - 1)];
}

/** `true` with the chance `p`. */
export function peerChance(generator: PeerGenerator, p: number): boolean {
  return uniformFloat64(generator) < p;
}

/** A sum and a scan, with no checks. */
export function peerWeighted<T>(
  generator: PeerGenerator,
  items: ArrayLike<T>,
  weights: ArrayLike<number>,
): T {
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  let left = uniformFloat64(generator) * total;
  let index = 0;
  for (; index < weights.length - 1 && left >= weights[index]; index++) left -= weights[index];
  return items[index];
}

/** A copy of the items and their running sums, with no checks. It gives the function that draws by a scan. */
export function peerTable<T>(items: T[], weights: number[]): (generator: PeerGenerator) => T {
  const kept = items.slice();
  const sums = weights.slice();
  for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
  return (generator) => {
    const target = uniformFloat64(generator) * sums[sums.length - 1];
    let index = 0;
    while (sums[index] <= target) index++;
    return kept[index];
  };
}
