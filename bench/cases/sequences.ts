// Shuffles and choices, beside the same loops written on pure-rand.
import { choice, Random, type State, shuffle, weighted, weightedTree } from 'ocaml-random';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { pureRand } from './draws.ts';
import { type Cases, named, repeating, summing } from './work.ts';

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
        const mix = (items: List): List => {
          for (let i = items.length - 1; i > 0; i--) {
            const j = uniformInt(generator, 0, i);
            const item = items[i];
            items[i] = items[j];
            items[j] = item;
          }
          return items;
        };
        return repeating(() => mix(deck));
      },
      [`choice ${kind}`]: () =>
        summing(pureRand(), (g, i) => {
          const items = lists[i & 15];
          return items[uniformInt(g, 0, items.length - 1)];
        }),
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

/** Shuffles and choices on arrays and on typed arrays, and weights that change. */
export const SEQUENCE_CASES: Cases = {
  ...changingWeights(20),
  ...changingWeights(100_000),
  ...casesOn((length) => Array.from({ length }, (_, i) => i), 'array'),
  ...casesOn((length) => Int32Array.from({ length }, (_, i) => i), 'typed array'),
};
