// Nothing keeps an array that the caller gave, or hands out one that it still uses.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random4, Random5 } from '../../../compat/index.ts';
import { fromMarshal, Hashtbl, listSort, toMarshal } from '../../../compat/porting/index.ts';
import * as secrets from '../../../src/crypto/index.ts';
import * as main from '../../../src/index.ts';
import { ENGINES, times } from '../../support/engines.js';
import { GENERATORS, generatorOf, hex, seeded } from '../../support/generators.js';

const { Random, restore, weightedTable, weightedTree } = main;

/** The arrays in `value`, which is one or an object of them. */
const arraysIn = (value) => ('length' in value ? [value] : Object.values(value));
const contentsOf = (value) => arraysIn(value).map((array) => [...array]);

function scribbleOn(value) {
  for (const array of arraysIn(value)) array.fill(array instanceof BigInt64Array ? 201n : 201);
}

const numbers = fc.array(fc.integer({ min: 1, max: 99 }), {
  minLength: 1,
  maxLength: 80,
  size: 'max',
});
const check = (kinds, property) =>
  fc.assert(fc.property(numbers, fc.constantFrom(...kinds), property), { numRuns: 20 });

// The `slice` of a Buffer is a view, and not a copy.
const BYTES = [(list) => Uint8Array.from(list), (list) => Buffer.from(list)];
const LISTS = [
  (list) => [...list],
  (list) => Float64Array.from(list),
  (list) => Int32Array.from(list),
];
const SEEDS = [...LISTS, (list) => BigInt64Array.from(list, BigInt)];

const ofState = (state) => [state.toJSON(), state.bits()];
const ofGenerator = (generator) => hex(generator.generate(40));
function ofTable(table) {
  const state = Random.State.make(1);
  return [JSON.stringify(table), times(9, () => table.draw(state))];
}
function after(subject, call) {
  call(subject);
  return subject;
}
const savedBy = (module, save) =>
  BYTES.map((kind) => (list) => kind(save(module.State.make(list))));

describe('an array that was given can be changed afterwards', () => {
  test.each([
    ...ENGINES.flatMap(([name, module]) => {
      const { State } = module;
      const kinds = module === Random ? [...SEEDS, ...BYTES] : SEEDS;
      const binary = savedBy(module, (state) => Buffer.from(state.toBinaryString(), 'latin1'));
      return [
        [`${name}.State.make`, kinds, State.make, ofState],
        [`${name}.fullInit`, kinds, module.fullInit, () => ofState(module.getState())],
        [`${name}.State.ofBinaryString`, binary, State.ofBinaryString, ofState],
      ];
    }),
    ['a seed with text', [(list) => [...list, 'orc']], Random.State.make, ofState],
    ...[Random4, Random5].map((module) => [
      'fromMarshal',
      savedBy(module, toMarshal),
      (bytes) => fromMarshal(module, bytes),
      ofState,
    ]),
    ...GENERATORS.flatMap(([name, Generator]) => [
      [`the seed of ${name}`, BYTES, (seed) => new Generator({ seed }), ofGenerator],
      [
        `${name}.reseed`,
        BYTES,
        (seed) => after(seeded(Generator), (one) => one.reseed(seed)),
        ofGenerator,
      ],
    ]),
    [
      'Fortuna.addEntropy',
      BYTES,
      (event) => after(seeded(), (one) => times(70, (source) => one.addEntropy(event, source))),
      ofGenerator,
    ],
    [
      'the additional input of HmacDrbg',
      BYTES,
      (input) => after(seeded(secrets.HmacDrbg), (one) => one.generate(1, input)),
      ofGenerator,
    ],
    ...Object.entries({ weightedTable, weightedTree }).flatMap(([name, make]) => [
      [name, [...LISTS, ...BYTES], (list) => make(list, list), ofTable],
      [`${name} of a save`, LISTS, (list) => make({ items: list, weights: list }), ofTable],
    ]),
    [
      'restore of a tree',
      LISTS,
      (list) =>
        restore(weightedTree([0], [0]), {
          set() {},
          toJSON: () => ({ items: list, weights: list }),
        }),
      ofTable,
    ],
  ])('%s', (_, kinds, make, observe) => {
    check(kinds, (list, kind) => {
      const expected = observe(make(kind(list)));
      const array = kind(list);
      const made = make(array);
      expect(array).toEqual(kind(list));
      scribbleOn(array);
      expect(observe(made)).toEqual(expected);
    });
  });

  test("the bytes that a user's generator gave to drawsFrom", () => {
    const bytes = seeded().generate(1024);
    const [expected, draws] = [bytes.slice(), bytes].map((own) =>
      after(secrets.drawsFrom(generatorOf(() => own)), (one) => one.bits()),
    );
    scribbleOn(bytes);
    expect(times(9, () => draws.bits())).toEqual(times(9, () => expected.bits()));
  });
});

describe("an array that was handed out is the caller's alone", () => {
  const state = (list) => Random.State.make(list);
  test.each([
    ['shuffled', state, main.shuffled],
    ['sample', state, (r, list) => main.sample(r, list, list.length)],
    ['weightedSample', state, (r, list) => main.weightedSample(r, list, list, list.length)],
    ['dirichlet', state, main.dirichlet],
    ['multinomial', state, (r, list) => main.multinomial(r, 50, list)],
    ['onSphere', state, (r, list) => main.onSphere(r, list.length)],
    ['listSort', state, (_, list) => listSort(list, (a, b) => a - b)],
    ...[Random4, Random5].map(({ State }) => [
      'toMarshal',
      () => State.make(1),
      (r) => toMarshal(r),
    ]),
    ...GENERATORS.map(([name, Generator]) => [
      `${name}.generate`,
      () => seeded(Generator),
      (one, list) => one.generate(list.length),
    ]),
    [
      'randomBytes',
      () => seeded(),
      (generator, list) => secrets.randomBytes(list.length, { generator }),
    ],
    ['the JSON of a table', (list) => weightedTable(list, list), (table) => table.toJSON()],
    ['the JSON of a tree', (list) => weightedTree(list, list), (tree) => tree.toJSON()],
    [
      'the JSON of a copy of a tree',
      (list) => weightedTree(list, list),
      (tree) => tree.copy().toJSON(),
    ],
    [
      'Hashtbl.findAll',
      (list) => after(new Hashtbl(), (table) => list.map((n) => table.add(0, n))),
      (table) => table.findAll(0),
    ],
  ])('%s', (_, make, handOut) => {
    check(LISTS, (list, kind) => {
      const control = make(list);
      const expected = times(3, () => contentsOf(handOut(control, kind(list))));
      const [subject, given] = [make(list), kind(list)];
      scribbleOn(handOut(subject, given));
      const kept = times(2, () => handOut(subject, given));
      expect(kept.map(contentsOf)).toEqual(expected.slice(1));
      expect(given).toEqual(kind(list));
      // Nor may anything else be reached through its buffer.
      for (const array of arraysIn(kept[0]))
        expect(array.buffer?.byteLength).toBe(array.byteLength);
    });
  });

  test('the bytes of the default generator and of the system', () => {
    for (const length of [1, 16, 64, 300, 5000]) {
      for (const bytes of [secrets.randomBytes(length), secrets.getEntropy(length)]) {
        expect(bytes.buffer.byteLength).toBe(length);
      }
    }
  });
});
