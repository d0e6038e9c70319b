import { expect, test } from 'vitest';
import { Random, sample } from '../../../src/index.ts';
import { times } from '../../support/engines.js';

/** The specified swaps, on a copy of which only the changed places are stored. */
function byTheRule(random, n, count) {
  const copy = new Map();
  const at = (place) => copy.get(place) ?? place;
  for (let i = 0; i < count; i++) {
    const j = i + random.fullInt(n - i);
    const [first, second] = [at(i), at(j)];
    copy.set(i, second).set(j, first);
  }
  return times(count, at);
}

const SOURCES = {
  'a state': () => Random.State.make(1),
  'draws that come back to a few places': () => {
    const state = Random.State.make(2);
    return { fullInt: (bound) => (state.bool() ? state.int(3) : bound - 1 - state.int(3)) };
  },
  'draws on both sides of the end of the sample': () => {
    const state = Random.State.make(4);
    let step = 0;
    return { fullInt: () => Math.max(0, state.intInRange(4093, 4099) - step++) };
  },
  'draws that meet each place twice, up to the last step': () => {
    let steps = 0;
    return { fullInt: (bound) => bound - 1 - (++steps >> 1) };
  },
  'draws of multiples of 2^32, which start at the first slot': () => {
    let step = 0;
    return {
      fullInt(bound) {
        const offset = (1 + (step % 3)) * 2 ** 32 - step++;
        return offset < bound ? offset : 0;
      },
    };
  },
  // These agree in their low 32 bits, if n is large enough.
  'draws far apart': () => {
    const state = Random.State.make(3);
    return { fullInt: (bound) => Math.max(0, bound - 1 - state.int(50) * 2 ** 32) };
  },
};

test.each(Object.entries(SOURCES))('a sample of thousands follows the rule, on %s', (_, source) => {
  for (const count of [4095, 4096, 4097]) {
    for (const n of [16 * count - 1, 16 * count, 16 * count + 1, 2 ** 31, 2 ** 53 - 1]) {
      expect(sample(source(), n, count).join()).toBe(byTheRule(source(), n, count).join());
    }
  }
});
