// Helpers as a real program leaves them: called from many places, on every kind of source and of array, so
// that the compiler cannot specialise them to one. The peers' helpers have seen the same arrays.
import * as d3 from 'd3-random';
import {
  choice,
  type Draws,
  Random,
  sample,
  shuffle,
  streams,
  weighted,
  weightedTable,
} from 'ocaml-random';
import { DISTRIBUTIONS } from './distributions.ts';
import { pureRand } from './draws.ts';
import {
  type PeerGenerator,
  peerChance,
  peerChoice,
  peerShuffle,
  peerWeighted,
} from './peer-helpers.ts';
import { LOOT } from './sequences.ts';
import { type Cases, named, repeating, summing, type Work } from './work.ts';

const ROUNDS = 3000;

const numbers = (length: number): number[] => Array.from({ length }, (_, i) => i);

const LISTS = [
  numbers(8),
  numbers(8).map(String),
  Int32Array.from(numbers(8)),
  Uint8Array.from(numbers(8)),
];
const WEIGHTS = [LOOT[1], LOOT[1].map((weight) => weight / 100), Float64Array.from(LOOT[1])];

function mixOurs(): void {
  const state = Random.State.make(1);
  const world = streams(state);
  const table = weightedTable(...LOOT);
  Random.init(2);
  for (let round = 0; round < ROUNDS; round++) {
    for (const r of [Random, state, world.at(round)]) {
      for (const items of LISTS) {
        shuffle(r, items);
        choice<unknown>(r, items);
        sample<unknown>(r, items, 2);
        weighted<unknown>(r, items, WEIGHTS[round % WEIGHTS.length]);
      }
      table.draw(r);
      for (const [draw] of Object.values(DISTRIBUTIONS)) draw(r);
    }
  }
}

function mixPeers(): void {
  const generator = pureRand();
  const draws = Object.values(DISTRIBUTIONS).map(([, make]) => make(d3.randomLcg(1)));
  for (let round = 0; round < 3 * ROUNDS; round++) {
    for (const items of LISTS) {
      peerShuffle(generator, items);
      peerChoice<unknown>(generator, items);
      peerWeighted<unknown>(generator, items, WEIGHTS[round % WEIGHTS.length]);
    }
    peerChance(generator, 0.3);
    for (const draw of draws) draw();
  }
}

/** `works`, each set up after `mix` and on a new `source`. */
function after<S>(
  mix: () => void,
  source: () => S,
  works: Record<string, (source: S) => Work>,
): Cases {
  const setUp = (work: (source: S) => Work) => (): Work => {
    mix();
    return work(source());
  };
  return Object.fromEntries(Object.entries(works).map(([name, work]) => [name, setUp(work)]));
}

const DECK = numbers(1000);
const HANDS = numbers(16).map((i) => numbers(50 + 7 * i));
const distributions = Object.entries(DISTRIBUTIONS);

/** Ours on a state of `Random`, and the peers. */
export const MIXED_CASES: Cases = {
  ...named(
    'mixed:',
    after<Draws>(mixOurs, () => Random.State.make(42), {
      shuffle: (r) => repeating(() => shuffle(r, DECK)),
      choice: (state) => summing(state, (r, i) => choice(r, HANDS[i & 15])),
      weighted: (state) => summing(state, (r) => weighted(r, LOOT[0], LOOT[1])),
      ...Object.fromEntries(
        distributions.map(([name, [draw]]) => [name, (r: Draws) => summing(r, draw)]),
      ),
    }),
  ),
  ...named(
    'mixed: pure-rand',
    after<PeerGenerator>(mixPeers, pureRand, {
      shuffle: (g) => repeating(() => peerShuffle(g, DECK)),
      choice: (generator) => summing(generator, (g, i) => peerChoice(g, HANDS[i & 15])),
      weighted: (generator) => summing(generator, (g) => peerWeighted(g, LOOT[0], LOOT[1])),
      chance: (generator) => summing(generator, (g) => +peerChance(g, 0.3)),
    }),
  ),
  ...named(
    'mixed: d3-random',
    after(
      mixPeers,
      () => d3.randomLcg(42),
      Object.fromEntries(
        distributions.map(([name, [, make]]) => [
          name,
          (source: () => number) => summing(make(source), (draw) => draw()),
        ]),
      ),
    ),
  ),
};
