// New seeded cases in the form of test/data/vectors, with empty answers. ORACLE_SEED gives others.
import fc from 'fast-check';
import { call, position, seed } from '../../support/programs.js';

const step = (...words) => [...words.map(String), ''];

const casesOf = (first, next) =>
  fc.sample(
    fc
      .tuple(first, fc.array(next, { minLength: 40, maxLength: 80 }))
      .map(([head, rest]) => ({ steps: [head, ...rest] })),
    { seed: Number(process.env.ORACLE_SEED ?? 1), numRuns: 150 },
  );

export const newEngineCases = () =>
  casesOf(
    seed.map((items) => step('fullInit', ...items)),
    fc.oneof(
      {
        weight: 12,
        arbitrary: call.map(([name, ...args]) => step(name, ...(name === 'float' ? [1] : args))),
      },
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((bound) => step('float', bound)),
      position.map((count) => step('skip', count + 1)),
      fc.nat(40).map((count) => step('shuffle', count)),
      fc.constantFrom(
        step('state'),
        step('split'),
        step('nativebits'),
        step('int', 0),
        step('int64InRange', 1, 0),
      ),
    ),
  );

const bytes = (maxLength) =>
  fc.uint8Array({ maxLength, size: 'max' }).map((data) => `x${Buffer.from(data).toString('hex')}`);

const requests = (longest) => [
  bytes(80).map((data) => step('reseed', data)),
  fc.nat(100).map((length) => step('generate', length)),
  fc.nat(longest).map((length) => step('generateSha256', length)),
];

export const newGeneratorCases = () => [
  ...casesOf(
    fc.constantFrom(step('fortuna'), step('fortuna-timed')),
    fc.oneof(
      ...requests(140_000),
      {
        weight: 6,
        arbitrary: fc.tuple(fc.nat(255), bytes(255)).map((event) => step('addEntropy', ...event)),
      },
      fc.nat(12).map((halves) => step('clock', 500 * halves)),
    ),
  ),
  ...casesOf(
    fc.constantFrom(...[256, 384, 512].map((bits) => step(`hmac-sha${bits}`))),
    fc.oneof(...requests(1000)),
  ),
];
