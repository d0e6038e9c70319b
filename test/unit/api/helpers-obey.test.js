// Helpers skip the methods of a plain module, state or stream. Whatever a user puts in between must still be obeyed.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Random5 } from '../../../compat/index.ts';
import { traced } from '../../../compat/porting/index.ts';
import * as api from '../../../src/index.ts';
import { ENGINES, times } from '../../support/engines.js';

const { Random } = api;

afterEach(() => vi.restoreAllMocks());

const ITEMS = [1, 2, 3, 4, 5];
const called =
  (...args) =>
  (r, name) =>
    api[name](r, ...args);

/** Each helper, by the method that it draws with. */
const HELPERS = Object.entries({
  fullInt: {
    choice: (r) => [ITEMS, Uint8Array.from(ITEMS), 'abc'].map((items) => api.choice(r, items)),
    sample: (r) =>
      [5, 2 ** 30, 2 ** 31, 2 ** 53 - 1, ITEMS].map((items) => api.sample(r, items, 2)),
    shuffle: (r) => [[...ITEMS], Uint8Array.from(ITEMS)].map((items) => api.shuffle(r, items)),
    shuffled: called(ITEMS),
    uuid: called(),
  },
  float: {
    asMathRandom: (r) => api.asMathRandom(r)(),
    beta: called(0.5, 2),
    binomial: called(99, 0.3),
    chance: called(0.5),
    dirichlet: called(ITEMS),
    exponential: called(),
    floatInRange: called(1, 2),
    gamma: called(0.5),
    geometric: called(0.1),
    logNormal: called(),
    multinomial: called(99, ITEMS),
    normal: called(),
    onSphere: called(3),
    poisson: called(99),
    truncatedNormal: called(1, 2),
    weighted: called(ITEMS, ITEMS),
    weightedSample: called(ITEMS, ITEMS, 2),
    weightedTable: (r) => api.weightedTable(ITEMS, ITEMS).draw(r),
    weightedTree: (r) => api.weightedTree(ITEMS, ITEMS).draw(r),
  },
}).flatMap(([method, helpers]) =>
  Object.entries(helpers).map(([name, call]) => [name, method, (r) => call(r, name)]),
);

const ownDrawsOn = (r) => ({ float: () => r.float(), fullInt: (bound) => r.fullInt(bound) });

describe.each(HELPERS)('%s', (_, method, helper) => {
  const resultsOn = (r) => times(3, () => helper(r));
  const expected = () => resultsOn(Random.State.make(7));

  test("gives on every plain source what it gives through a user's own draws", () => {
    const sources = () => [
      api.streams(Random.State.make(1)).at(1),
      ...ENGINES.flatMap(([, module]) => [module.State.make(1), module.init(2) ?? module]),
    ];
    const direct = sources().map((r) => [resultsOn(r), r.bits()]);
    expect(sources().map((r) => [resultsOn(ownDrawsOn(r)), r.bits()])).toEqual(direct);
  });

  test.each([
    ['a module', () => [Random, Random]],
    ['a copy of a module', () => Array(2).fill({ ...Random })],
    ['a state', () => Array(2).fill(Random.State.make(1))],
    ['a stream', () => Array(2).fill(api.streams(Random).at(1))],
    ["a state's prototype", () => [Random.getState(), Object.getPrototypeOf(Random.getState())]],
    [
      "a state's prototype, through the module",
      () => [Random, Object.getPrototypeOf(Random.getState())],
    ],
  ])(`obeys a mock of ${method} on %s`, (_, make) => {
    const [r, mocked] = make();
    const [wanted, other] = [expected(), Random.State.make(7)];
    const draw = other[method].bind(other);
    vi.spyOn(mocked, method).mockImplementation(draw);
    expect(resultsOn(r)).toEqual(wanted);
  });

  test("tells a store's proxy that the state has moved", () => {
    const set = vi.fn(Reflect.set);
    expect(resultsOn(new Proxy(Random.State.make(7), { set }))).toEqual(expected());
    expect(set).toHaveBeenCalled();
  });

  test('is checked on a traced module and its states', () => {
    const log = 'ocaml-random trace 3, OCaml 5.3.0\nbool = true @ a.ml:1:1\nend';
    expect(() => helper(traced(Random5, log))).toThrow('differs from OCaml at draw 1');
    expect(() => helper(traced(Random5, log).getState())).toThrow('differs from OCaml at draw 1');
  });
});
