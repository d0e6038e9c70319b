// Where a source changes the size of its buffer, or the way in which it fills it.
import { expect, test } from 'vitest';
import { RULES } from '../../../src/api/draws.ts';
import { PositionSource } from '../../../src/streams/source.ts';
import { scheduleOf, threefry } from '../../../src/streams/threefry.ts';
import { ENGINES, times } from '../../support/engines.js';
import { model } from '../../support/model.js';
import { around } from './around.js';

/** Past the end of Fortuna's first request, and of the first buffer of full size on every engine. */
const DRAWS = 16_420;

// A copy of a state of `Random` takes up to 16 unread words with it.
const UNREAD = [0, 1, 2, ...around(16)];

test.each(ENGINES)("%s and its copies follow the model at each buffer's ends", (name, module) => {
  const [state, plain] = [module.State.make(1), model(name, [1n])];
  const expected = times(DRAWS + 20, () => Number(plain.bits()));
  const rules = state[RULES]();
  let sinceRefill = 0;
  const drawn = times(DRAWS, (i) => {
    if (sinceRefill++ === 1 || UNREAD.includes(rules.unread())) {
      const copy = state.copy();
      expect([i, ...times(20, () => copy.bits())]).toEqual([i, ...expected.slice(i, i + 20)]);
    }
    if (rules.unread() === 0) sinceRefill = 1;
    return state.bits();
  });
  expect(drawn.findIndex((value, i) => value !== expected[i])).toBe(-1);
});

test.each([16, 64, 1024].flatMap(around))(
  'from block %d on, a stream has the words of successive counters',
  (first) => {
    const schedule = scheduleOf([1, 2, 3, 4]);
    const source = new PositionSource(schedule, 5, 6, 7, first);
    const words = times(3, () => [...source.fill()]).flat();
    const expected = new Int32Array(words.length);
    for (let at = 0; at < words.length; at += 4) {
      threefry(schedule, first + at / 4, 5, 6, 7, expected, at);
    }
    expect(words.join()).toBe(expected.join());
  },
);
