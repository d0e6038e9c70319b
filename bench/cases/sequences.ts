// Shuffles and choices, beside the same loops written on pure-rand.
import {
  choice,
  Random,
  type State,
  shuffle,
  weighted,
  weightedTable,
  weightedTree,
} from 'ocaml-random';
import { pureRand } from './draws.ts';
import { peerChoice, peerShuffle, peerTable, peerWeighted } from './peer-helpers.ts';
import { type Cases, named, repeating, summing, type Work } from './work.ts';

type List = number[] | Int32Array;

function casesOn(make: (length: number) => List, kind: string): Cases {
  // Lists of many lengths, so that the compiler cannot turn a division into a constant one.
  const lists = Array.from({ length: 16 }, (_, i) => make(50 + 7 * i));
  const deck = make(1000);
  return {
    ...named('Random', {
      [`shuffle ${kind}`]() {
        const state = Random.State.make(42);
        return repeating(() => shuffle(state, deck));
      },
      [`choice ${kind}`]: () => summing(Random.State.make(42), (r, i) => choice(r, lists[i & 15])),
    }),
    ...named('pure-rand', {
      [`shuffle ${kind}`]() {
        const generator = pureRand();
        return repeating(() => peerShuffle(generator, deck));
      },
      [`choice ${kind}`]: () => summing(pureRand(), (g, i) => peerChoice(g, lists[i & 15])),
    }),
  };
}

/** A weight changes, and then an item is drawn. */
function changingWeights(length: number): Cases {
  const setUp = (): [number[], number[], State] => {
    const items = Array.from({ length }, (_, i) => i);
    return [items, items.map((i) => 1 + (i % 7) / 3), Random.State.make(42)];
  };
  return {
    [`weightedTree set and draw, ${length} items`]() {
      const [items, weights, state] = setUp();
      const tree = weightedTree(items, weights);
      return repeating((count) => {
        tree.set(count % length, 1 + (count & 7));
        return tree.draw(state);
      });
    },
    [`weighted, ${length} items`]() {
      const [items, weights, state] = setUp();
      return repeating((count) => {
        weights[count % length] = 1 + (count & 7);
        return weighted(state, items, weights);
      });
    },
  };
}

/** A table is made for one draw, as in a store that holds only its JSON. */
function madeForOneDraw(length: number): Cases {
  const items = Array.from({ length }, (_, i) => `item ${i}`);
  const weights = items.map((_, i) => 1 + (i % 7));
  const making = (make: typeof weightedTable) => (): Work => {
    const state = Random.State.make(42);
    return repeating(() => make(items, weights).draw(state));
  };
  return {
    [`weightedTable make and draw, ${length} items`]: making(weightedTable),
    [`weightedTree make and draw, ${length} items`]: making(weightedTree),
    [`pure-rand running sums and draw, ${length} items`]() {
      const generator = pureRand();
      return repeating(() => peerTable(items, weights)(generator));
    },
  };
}

/** The items and weights of a small loot table. */
export const LOOT: [items: number[], weights: number[]] = [
  [0, 1, 2, 3, 4, 5, 6, 7],
  [30, 20, 15, 12, 10, 8, 4, 1],
];

/** Shuffles and choices on arrays and on typed arrays, small tables, and weights that change. */
export const SEQUENCE_CASES: Cases = {
  'Random weighted of 8': () =>
    summing(Random.State.make(42), (r) => weighted(r, LOOT[0], LOOT[1])),
  'pure-rand weighted of 8': () => summing(pureRand(), (g) => peerWeighted(g, LOOT[0], LOOT[1])),
  ...madeForOneDraw(4),
  ...madeForOneDraw(20),
  ...changingWeights(20),
  ...changingWeights(100_000),
  ...casesOn((length) => Array.from({ length }, (_, i) => i), 'array'),
  ...casesOn((length) => Int32Array.from({ length }, (_, i) => i), 'typed array'),
};
