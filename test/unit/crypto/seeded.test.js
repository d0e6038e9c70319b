// `seeded` says whether a request would succeed, and asking it changes nothing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renewBeforeUse } from '../../../src/crypto/generators/renewal.ts';
import { autoReseed, Fortuna, UnseededGenerator } from '../../../src/crypto/index.ts';
import { GENERATORS, hex, SEED } from '../../support/generators.js';

const WRAPPERS = Object.entries({
  'by itself': (generator) => generator,
  'through a proxy': (generator) => new Proxy(generator, {}),
  'through autoReseed': (generator) => autoReseed(generator, 2 ** 20),
  'through autoReseed twice': (generator) => autoReseed(autoReseed(generator, 0), 0),
});

/** The next bytes of `generator`, or `undefined` if it refuses for want of a seed. */
function request(generator) {
  try {
    return hex(generator.generate(8));
  } catch (error) {
    if (!(error instanceof UnseededGenerator)) throw error;
  }
}

// One source reaches pool 0 at every 32nd event, and that pool needs more than 64 bytes.
test.each([
  [1, 2049],
  [32, 65],
  [64, 33],
  [65, 1],
  [4096, 1],
])('adding events of %d bytes until it is seeded ends after %d', (length, expected) => {
  for (const [, wrap] of WRAPPERS) {
    const generator = new Fortuna();
    const outer = wrap(generator);
    let events = 0;
    for (; !outer.seeded && events < 3000; events++) generator.addEntropy(Buffer.alloc(length));
    expect(events).toBe(expected);
    expect(outer.copy().seeded).toBe(true);
    expect(request(outer)).toHaveLength(16);
  }
});

test('with a clock, full pools count only once it has passed 1,000 ms', () => {
  let time = 1000;
  const generator = new Fortuna({ now: () => time });
  generator.addEntropy(Buffer.alloc(65));
  expect([generator.seeded, request(generator)]).toEqual([false, undefined]);
  time++;
  expect(generator.seeded).toBe(true);
  expect(request(generator)).toHaveLength(16);
});

test('the clock is read only while a first seed waits in the pools, and once for a request', () => {
  const times = [0, 2000, 4000];
  const generator = new Fortuna({ now: () => times.shift() });
  generator.addEntropy(Buffer.alloc(64), 1);
  expect(generator.seeded).toBe(false);
  generator.addEntropy(Buffer.alloc(65), 2);
  // A second reading would find the wait over, and let the request run on a key of zeros.
  expect(request(generator)).toBeUndefined();
  generator.reseed(SEED);
  expect(generator.seeded).toBe(true);
  expect(times).toEqual([2000, 4000]);
});

test('autoReseed counts the seed that it is due after a start-up snapshot', () => {
  const generator = autoReseed(new Fortuna(), 8);
  renewBeforeUse(generator, () => generator.reseed(SEED));
  expect(generator.seeded).toBe(true);
});

const STEPS = fc.array(
  fc.oneof(
    {
      weight: 6,
      arbitrary: fc.record({
        event: fc.constantFrom(0, 1, 32, 64, 65, 255, 256),
        source: fc.nat(5),
      }),
    },
    { weight: 3, arbitrary: fc.record({ wait: fc.constantFrom(-500, 1, 500, 1000) }) },
    { weight: 3, arbitrary: fc.constant({ generate: true }) },
    { weight: 1, arbitrary: fc.constant({ reseed: true }) },
  ),
  { size: 'medium', maxLength: 30 },
);

/** Takes `steps` on a new generator, calls `look` after each, and gives what its requests gave. */
function run(Generator, wrap, hasClock, steps, look) {
  let time = 0;
  const inner = new Generator(hasClock && Generator === Fortuna ? { now: () => time } : {});
  const outer = wrap(inner);
  return [...steps, { generate: true }].map(({ event, source, wait = 0, generate, reseed }) => {
    time += wait;
    if (event !== undefined) inner.addEntropy?.(Buffer.alloc(event, source), source);
    if (reseed) outer.reseed(SEED);
    look(outer);
    return generate && request(outer);
  });
}

test.each(
  GENERATORS.flatMap(([name, Generator]) =>
    WRAPPERS.map(([how, wrap]) => [name, how, Generator, wrap]),
  ),
)(
  '%s, %s, is seeded just when a request would succeed, and asking changes no byte',
  (_name, _how, Generator, wrap) => {
    const ask = (generator) => expect(generator.seeded).toBe(!!request(generator.copy()));
    fc.assert(
      fc.property(fc.boolean(), STEPS, (hasClock, steps) => {
        const [asked, unasked] = [ask, () => {}].map((look) =>
          run(Generator, wrap, hasClock, steps, look),
        );
        expect(asked).toEqual(unasked);
      }),
      { numRuns: Generator === Fortuna ? 100 : 10 },
    );
  },
);
