// A copy or a reloaded save of a generator, a table or a world, made after any calls, behaves as its original.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Hashtbl } from '../../../compat/porting/index.ts';
import { autoReseed, ChaCha20, Fortuna, HmacDrbg } from '../../../src/crypto/index.ts';
import { Random, restore, streams, weightedTable, weightedTree } from '../../../src/index.ts';
import { times } from '../../support/engines.js';
import { HashChain, hex, SEED } from '../../support/generators.js';

const reloaded = (value) => JSON.parse(JSON.stringify(value));

/**
 * Takes any `step`s on what `make` gives, and then holds it and its `twinsOf` against one that was never copied. They
 * take their turns one after another, so that anything which they share shows.
 */
function expectTwinsAgree({ make, step, take, twinsOf }) {
  const play = (subject, steps) => steps.map((one) => take(subject, one));
  fc.assert(
    fc.property(fc.array(step), fc.array(step, { minLength: 4 }), (before, after) => {
      const [original, control] = [make(), make()];
      for (const subject of [original, control]) play(subject, before);
      const twins = twinsOf(original);
      const expected = play(control, after);
      for (const twin of [...twins, original]) expect(play(twin, after)).toEqual(expected);
    }),
    { numRuns: 40 },
  );
}

/** Takes the system's seeds as a mere count, so that its bytes show when each one came. */
class CountingSeeds extends HashChain {
  reseed() {
    super.reseed(SEED);
  }

  copy() {
    return Object.assign(new CountingSeeds({ seed: SEED }), this);
  }
}

let time = 0;

test.each([
  ['Fortuna', () => new Fortuna()],
  ['Fortuna with a clock', () => new Fortuna({ seed: SEED, now: () => time })],
  ['ChaCha20', () => new ChaCha20()],
  ...['sha256', 'sha384', 'sha512'].map((hash) => [
    `HmacDrbg on ${hash}`,
    () => new HmacDrbg({ hash }),
  ]),
  ['autoReseed', () => autoReseed(new CountingSeeds({ seed: SEED }), 100)],
])('a copy of %s', (_, make) => {
  const step = fc.record({
    call: fc.constantFrom('generate', 'generate', 'reseed', 'addEntropy'),
    length: fc.constantFrom(0, 1, 16, 33, 65, 256),
    source: fc.nat(3),
    at: fc.constantFrom(0, 1001, 2001, 3002),
  });
  function take(generator, { call, length, source, at }) {
    time = at;
    if (call === 'reseed') generator.reseed(Buffer.alloc(length));
    if (call === 'addEntropy') generator.addEntropy?.(Buffer.alloc(length, 1), source);
    const { seeded, blockSize } = generator;
    return [seeded, blockSize, seeded && call === 'generate' && hex(generator.generate(length))];
  }
  expectTwinsAgree({ make, step, take, twinsOf: (one) => [one.copy(), one.copy().copy()] });
});

const ITEMS = [...'abcde'];
const weight = fc.constantFrom(0, 5e-324, 0.1, 1, 3, 1e308, Number.MAX_VALUE);
const drawsOf = (table, seed) => {
  const state = Random.State.make(seed);
  return times(8, () => table.draw(state));
};

test('a copy, a reloaded save and a restored checkpoint of a tree', () => {
  expectTwinsAgree({
    make: () => weightedTree(ITEMS, [1, 2, 3, 4, 5]),
    step: fc.tuple(fc.nat(3), weight, fc.nat()),
    take(tree, [index, newWeight, seed]) {
      tree.set(index, newWeight);
      return [drawsOf(tree, seed), ITEMS.map((_, i) => tree.get(i)), tree.toJSON()];
    },
    twinsOf: (tree) => [
      tree.copy(),
      weightedTree(reloaded(tree)),
      restore(weightedTree(['z'], [1]), tree),
    ],
  });
});

test('a reloaded save of a table', () => {
  fc.assert(
    fc.property(fc.tuple(weight, weight, weight, weight, weight), fc.nat(), (weights, seed) => {
      fc.pre(weights.some(Boolean));
      const table = weightedTable(ITEMS, weights);
      expect(drawsOf(weightedTable(reloaded(table)), seed)).toEqual(drawsOf(table, seed));
    }),
  );
});

test('a reloaded save of a world, also with words of 0 in its key', () => {
  const word = fc.oneof(fc.constantFrom(0, -1), fc.integer());
  fc.assert(
    fc.property(fc.tuple(word, word, word, word), fc.tuple(word, word, word), (key, position) => {
      const words = key.values();
      const world = streams({ ...Random, bits32: () => words.next().value });
      expect(world.toJSON()).toBe(`streams1:${hex(Int32Array.from(key).buffer)}`);
      expect(
        streams(reloaded(world))
          .at(...position)
          .bits64(),
      ).toBe(world.at(...position).bits64());
    }),
  );
});

test('a copy of a Hashtbl', () => {
  const calls = fc.constantFrom('add', 'add', 'add', 'replace', 'remove', 'clear', 'reset');
  expectTwinsAgree({
    make: () => new Hashtbl(32),
    step: fc.tuple(calls, fc.nat(40), fc.nat()),
    take(table, [call, count, value]) {
      const arity = table[call].length;
      for (let key = 0; key < count; key++) table[call](...[key, value].slice(0, arity));
      return `${table.length}: ${[...table]}`;
    },
    twinsOf: (table) => [table.copy()],
  });
});
