// Making, copying and saving states.
import { type RandomModule, restore, type SplittableState } from 'ocaml-random';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import seedrandom from 'seedrandom';
import { casesOfEngines } from './draws.ts';
import { type Cases, repeating, type Work } from './work.ts';

/** seedrandom's types ask for text, but it takes a number, as our cases do. */
export const asSeed = (seed: unknown): string => seed as string;

function stateCases({ State }: RandomModule): Cases {
  const after = (draws: number, use: (used: SplittableState) => unknown) => (): Work => {
    const used = State.make(42);
    for (let i = 0; i < draws; i++) used.bits();
    return repeating(() => use(used as SplittableState));
  };
  return {
    make: () => repeating((seed) => State.make(seed).int(100)),
    'make from three': () => repeating((i) => State.make([42, i & 255, i >> 8]).int(100)),
    'copy and draw': after(1000, (used) => used.copy().int(100)),
    'restore and draw'() {
      const state = State.make(1);
      return after(1000, (used) => restore(state, used).int(100))();
    },
    copy: after(10, (used) => used.copy()),
    toJSON: after(10, (used) => used.toJSON()),
    split: after(10, (used) => used.split()),
    'copy after 10^7': after(1e7, (used) => used.copy()),
    'toJSON after 10^7': after(1e7, (used) => used.toJSON()),
    'split after 10^7': after(1e7, (used) => used.split()),
  };
}

/** Our engines and their peers. */
export const STATE_CASES: Cases = {
  ...casesOfEngines(stateCases),
  'pure-rand make': () => repeating((seed) => uniformInt(xoroshiro128plus(seed), 0, 99)),
  'seedrandom make': () => repeating((seed) => seedrandom(asSeed(seed))()),
  'alea make': () => repeating((seed) => seedrandom.alea(asSeed(seed))()),
};
