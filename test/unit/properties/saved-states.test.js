// A copy or a reloaded save of a state, made after any calls, goes on as the plain model does.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random5 } from '../../../compat/index.ts';
import { fromMarshal, toMarshal } from '../../../compat/porting/index.ts';
import { restore } from '../../../src/index.ts';
import { ENGINES, times } from '../../support/engines.js';
import { hex } from '../../support/generators.js';
import { loadedModel } from '../../support/model.js';
import { call, position, run, skip } from '../../support/programs.js';

/** Words of 32 bits, of which a third are 0 and many are all ones. */
const words = (count) =>
  fc
    .array(fc.oneof(fc.constant(0), fc.constantFrom(1, -1, -(2 ** 31)), fc.noBias(fc.integer())), {
      minLength: count,
      maxLength: count,
    })
    .map((list) => hex(Int32Array.from(list).buffer));

/** The JSON of any state of the engine `name`, and not only of those that seeds are likely to give. */
function savesOf(name) {
  const join = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  if (name.startsWith('Random5')) return join(fc.constant('lxm1:'), words(8));
  if (name === 'Random') {
    const taken = position.map((count) => hex(Uint16Array.of(count % 16384).buffer));
    const counter = words(4).filter((text) => /[^0]/.test(text));
    return join(fc.constant('fortuna1:'), words(8), counter, taken);
  }
  const index = fc.nat(54).map((i) => hex([i]));
  return join(fc.constant(name === 'Random3' ? 'lfsr1:' : 'lfsr2:'), words(55), index);
}

/** Loading mends an x0 or an x1 of 0, as OCaml's does, so no save holds such a state of LXM. */
const isMendedOnLoading = (saved) => /^lxm1:.{32}(.{16})?0{16}/.test(saved);

/** Every way to get another state with the future of `state`. */
function twinsOf(module, state) {
  const { State } = module;
  module.setState(state);
  return [
    state.copy(),
    state.copy().copy(),
    module.getState(),
    restore(skip(State.make(0), 3), state),
    State.fromJSON(JSON.parse(JSON.stringify(state))),
    State.ofBinaryString(state.toBinaryString()),
    State.ofBinaryString(Buffer.from(state.toBinaryString(), 'latin1')),
    ...(state.toJSON().startsWith('fortuna') ? [] : [fromMarshal(module, toMarshal(state))]),
  ];
}

describe.each(ENGINES)('%s', (name, module) => {
  function expectTwinsAgree(saved, start, before, after) {
    const [state, plain] = [module.State.fromJSON(saved), loadedModel(name, saved)];
    const play = (calls, make) => calls.map(make).join();
    for (const each of [state, plain]) skip(each, start);
    expect(play(before, (one) => run(state, one))).toBe(
      play(before, ([call, ...args]) => plain[call](...args)),
    );
    fc.pre(!isMendedOnLoading(plain.toJSON()));
    const twins = [...twinsOf(module, state), module, state];
    // It may have a classic ring at another turn, and so other JSON.
    const cloned = module.State.fromJSON(structuredClone(state));
    // Far enough to refill a copy's small buffers.
    const calls = [...after, ...times(40, () => ['bits'])];
    const expected = play(calls, ([call, ...args]) => plain[call](...args));
    for (const twin of [cloned, ...twins])
      expect(play(calls, (one) => run(twin, one))).toBe(expected);
    for (const twin of twins) expect((twin.getState?.() ?? twin).toJSON()).toBe(plain.toJSON());
    expect(cloned).toEqual(state);
  }
  const calls = fc.array(call, { maxLength: 4 });

  test('every copy and reloaded save of any state goes on as the model does', () => {
    fc.assert(fc.property(savesOf(name), fc.nat(200), calls, calls, expectTwinsAgree), {
      numRuns: 25,
    });
  });

  test('so does one that is made at the end of a buffer', { tags: ['slow'] }, () => {
    fc.assert(fc.property(savesOf(name), position, calls, calls, expectTwinsAgree), {
      numRuns: 60,
    });
  });

  test('a state that is saved now and then gives the one stream, through buffers of every size', () => {
    const state = module.State.make(1);
    const plain = loadedModel(name, state.toJSON());
    const length = { Random: 40_000, Random5: 10_000, Random5_0: 10_000 }[name] ?? 7000;
    for (let drawn = 0, count = 1; drawn < length; drawn += count, count += 1 + (count >> 2)) {
      expect(times(count, () => state.bits()).join()).toBe(times(count, () => plain.bits()).join());
      expect(state.toJSON()).toBe(plain.toJSON());
    }
    if (state.split) expect(state.split().toJSON()).toBe(plain.split());
  });
});

test('LXM mends only a word that is 0 in both halves', () => {
  for (let zeros = 0; zeros < 16; zeros++) {
    const halves = times(4, (i) => (zeros & (1 << i) ? 0 : 4));
    const saved = `lxm1:${hex(Int32Array.of(2, 0, 0, 0, ...halves).buffer)}`;
    expect(Random5.State.fromJSON(saved).toJSON()).toBe(loadedModel('Random5', saved).toJSON());
  }
});
