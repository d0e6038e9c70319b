// Helpers as a real program leaves them: called from many places, on every kind of source and of array, so
// that the compiler cannot specialise them to one. The peers have seen only what is timed, as a loop
// that is written by hand for one place has.
import * as d3 from 'd3-random';
import {
  chance,
  choice,
  type Draws,
  Random,
  sample,
  shuffle,
  shuffled,
  streams,
  weighted,
  weightedTable,
} from 'ocaml-random';
import { DISTRIBUTIONS } from './distributions.ts';
import { pureRand } from './draws.ts';
import { peerChance, peerChoice, peerShuffle, peerWeighted } from './peer-helpers.ts';
import { LOOT } from './sequences.ts';
import { type Cases, named, repeating, summing, type Work } from './work.ts';

const ROUNDS = 2000;

const numbers = (length: number): number[] => Array.from({ length }, (_, i) => i);

const LISTS = [
  numbers(8),
  numbers(8).map(String),
  Array.from(numbers(8), String),
  new Array<number>(8).fill(1),
  Uint8Array.from(numbers(8)),
  Int32Array.from(numbers(8)),
  Float64Array.from(numbers(8)),
];
const fractions = (): number[] => Array.from(LOOT[1], (weight) => weight / 100);
const TYPED_WEIGHTS = Float64Array.from(LOOT[1]);
const WEIGHTS = [
  LOOT[1],
  fractions(),
  new Array<number>(8).fill(1),
  TYPED_WEIGHTS,
  Float32Array.from(fractions()),
  Uint8Array.from(LOOT[1]),
];

/** As Immer and `Object.freeze` leave them. To the compiler they are one more kind of array. */
const FROZEN_ITEMS = Object.freeze(numbers(8).map(String));
const FROZEN_WEIGHTS = Object.freeze(fractions());

/** Calls every helper in every way, and then gives a new state. */
function stateAfterMixing(withFrozen = true): Draws {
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
      if (withFrozen) {
        shuffled(r, FROZEN_ITEMS);
        choice(r, FROZEN_ITEMS);
        sample(r, FROZEN_ITEMS, 2);
        weighted(r, FROZEN_ITEMS, FROZEN_WEIGHTS);
      }
      table.draw(r);
      for (const [draw] of Object.values(DISTRIBUTIONS)) draw(r);
    }
  }
  return Random.State.make(42);
}

/** `works`, each set up on a new `source`. */
function on<S>(source: () => S, works: Record<string, (source: S) => Work>): Cases {
  return Object.fromEntries(
    Object.entries(works).map(([name, work]) => [name, () => work(source())]),
  );
}

/** `summing`, on a source that the compiler cannot take for a constant, as one in a game's fields is not. */
function summingOn<S>(source: S, draw: (source: S, i: number) => number): Work {
  return summing([source, source], (sources, i) => draw(sources[i & 1], i));
}

const DECK = numbers(1000);
const HANDS = numbers(16).map((i) => numbers(50 + 7 * i));
const distributions = Object.entries(DISTRIBUTIONS);

const weightedBy =
  (weights: ArrayLike<number>) =>
  (state: Draws): Work =>
    summingOn(state, (r) => weighted(r, LOOT[0], weights));

const ON_LISTS = {
  choice: (state: Draws): Work => summingOn(state, (r, i) => choice(r, HANDS[i & 15])),
  weighted: weightedBy(LOOT[1]),
};

/** Ours on a state of `Random`, and the peers. */
export const MIXED_CASES: Cases = {
  ...named(
    'mixed:',
    on(stateAfterMixing, {
      shuffle: (r) => repeating(() => shuffle(r, DECK)),
      ...ON_LISTS,
      'weighted by frozen weights': weightedBy(FROZEN_WEIGHTS),
      'weighted by typed weights': weightedBy(TYPED_WEIGHTS),
      'weighted by two arrays in turn': (state) =>
        summingOn(state, (r, i) => weighted(r, LOOT[0], WEIGHTS[i & 1])),
      ...Object.fromEntries(
        distributions.map(([name, [draw]]) => [name, (r: Draws) => summingOn(r, draw)]),
      ),
      'chance on the module': () => summingOn(Random, (r) => +chance(r, 0.3)),
      'shuffle on the module': () => repeating(() => shuffle(Random, DECK)),
    }),
  ),
  ...named(
    'mixed, nothing frozen:',
    on(() => stateAfterMixing(false), ON_LISTS),
  ),
  ...named(
    'mixed: pure-rand',
    on(pureRand, {
      shuffle: (g) => repeating(() => peerShuffle(g, DECK)),
      choice: (generator) => summingOn(generator, (g, i) => peerChoice(g, HANDS[i & 15])),
      weighted: (generator) => summingOn(generator, (g) => peerWeighted(g, LOOT[0], LOOT[1])),
      chance: (generator) => summingOn(generator, (g) => +peerChance(g, 0.3)),
    }),
  ),
  ...named(
    'mixed: d3-random',
    on(
      () => d3.randomLcg(42),
      Object.fromEntries(
        distributions.map(([name, [, make]]) => [
          name,
          (source: () => number) => summingOn(make(source), (draw) => draw()),
        ]),
      ),
    ),
  ),
};
