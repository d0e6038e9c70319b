// `Fortuna` against docs/specification.md written the plain way, with events and waits at each limit of its pools.
import { createCipheriv } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Fortuna } from '../../../src/crypto/index.ts';
import { times } from '../../support/engines.js';
import { hex, SEED, sha256 } from '../../support/generators.js';

const twice = (...parts) => sha256(sha256(...parts));

function plainFortuna({ seed, now }) {
  let [key, counter, passes, lastPass, events] = [Buffer.alloc(32), 0, 0, 0, []];
  const pools = times(32, () => []);
  function reseed(...parts) {
    [key, counter] = [twice(key, ...parts), counter + 1];
  }
  function isDue() {
    const sizes = pools[0].map(({ data, event }) => (counter > 0 ? data : event).length);
    return sizes.reduce((a, b) => a + b, 0) > 64 && !(now?.() - lastPass <= 1000);
  }
  if (seed) reseed(seed);
  return {
    get seeded() {
      return counter > 0 || isDue();
    },
    addEntropy(event, source) {
      const data = event.length > 255 ? sha256(event) : event;
      pools[events.filter((earlier) => earlier === source).length % 32].push({
        source,
        data,
        event,
      });
      events = [...events, source];
    },
    generate() {
      if (isDue()) {
        [passes, lastPass] = [passes + 1, now?.()];
        const due = pools.filter((_, i) => passes % 2 ** i === 0).map((pool) => pool.splice(0));
        const framed = ({ source, data }) => Buffer.of(source, data.length, ...data);
        reseed(...due.map((pool) => twice(...pool.map(framed))));
      }
      const iv = Buffer.from(counter.toString(16).padStart(32, '0'), 'hex');
      const stream = createCipheriv('aes-256-ctr', key, iv).update(Buffer.alloc(48));
      [key, counter] = [stream.subarray(16), counter + 3];
      return stream.subarray(0, 16);
    },
  };
}

/** Each step waits, adds `count` events from one source, and makes a request if it can. */
function expectAsPlain(steps, { seeded, hasClock }) {
  let time = 0;
  const options = { seed: seeded ? SEED : undefined, now: hasClock ? () => time : undefined };
  const generators = [new Fortuna(options), plainFortuna(options)];
  for (const { wait = 0, source, length, count = 1 } of steps) {
    time += wait;
    const [actual, expected] = generators.map((generator) => {
      times(count, (i) => generator.addEntropy(Buffer.alloc(length, i + 1), source));
      return generator.seeded && hex(generator.generate(16));
    });
    expect(actual).toBe(expected);
    // A copy must take along all that the pools hold, and share none of it.
    const [original] = generators;
    generators[0] = original.copy();
    original.addEntropy(SEED, source);
  }
}

test.each([true, false])('an event of every length counts as it should (seeded: %s)', (seeded) => {
  const fill = { source: 1, length: 65 };
  for (let length = 0; length <= 260; length++)
    expectAsPlain([{ source: 0, length }, fill], { seeded });
});

test('any events, from any sources and at any times, give the same bytes', () => {
  const step = fc.record({
    wait: fc.constantFrom(0, 1, 999, 1000, 1001, -1001),
    source: fc.oneof(fc.nat(255), fc.constantFrom(0, 255)),
    length: fc.constantFrom(0, 1, 32, 33, 64, 65, 255, 256),
    count: fc.constantFrom(1, 2, 3, 31, 33),
  });
  const options = fc.record({ seeded: fc.boolean(), hasClock: fc.boolean() });
  fc.assert(fc.property(fc.array(step, { minLength: 8 }), options, expectAsPlain), { numRuns: 25 });
});

test('pool i waits for every 2^i-th reseed', () => {
  expectAsPlain(
    times(64, (source) => ({ source, length: 65, count: 8 })),
    {},
  );
});
