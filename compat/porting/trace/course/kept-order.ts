import type { Swap } from '../format.ts';
import { framesIn, isLeftOf, isWithin } from '../frames.ts';
import { addTo } from './call-graph.ts';
import type { Pair } from './pairs.ts';

/**
 * A function that gives the two of `pairs` that first ran the parts of a swap, if the port has those in one
 * line from left to right.
 */
export function keptOrderFinder(pairs: Pair[]): (swap: Swap) => [Pair, Pair] | undefined {
  const byFrame = new Map<string, Set<Pair>>();
  for (const pair of pairs) for (const frame of framesIn(pair.ocaml)) addTo(byFrame, frame, pair);

  function firstWithin(part: string, other: string): Pair | undefined {
    for (const pair of byFrame.get(part) ?? []) if (isWithin(pair.ocaml, part, other)) return pair;
    return undefined;
  }

  return ({ first, second }) => {
    const [a, b] = [firstWithin(first, second), firstWithin(second, first)];
    // Had the calls differed, the trace would have told a wrong order at once.
    return a && b && a.call === b.call && isLeftOf(a.port, b.port) ? [a, b] : undefined;
  };
}
