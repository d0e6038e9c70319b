// Shuffles and choices, beside the same loops written on pure-rand.
import { choice, Random, shuffle } from 'ocaml-random';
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

/** Each on arrays and on typed arrays. */
export const SEQUENCE_CASES: Cases = {
  ...casesOn((length) => Array.from({ length }, (_, i) => i), 'array'),
  ...casesOn((length) => Int32Array.from({ length }, (_, i) => i), 'typed array'),
};
