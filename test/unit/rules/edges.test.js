// The rules against the plain model, on words that chance would never give: those at which a draw is just accepted or rejected.
import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { ClassicRules, EarlyClassicRules } from '../../../compat/classic/rules.ts';
import { CheckedDraws } from '../../../src/api/draws.ts';
import { ModernRules } from '../../../src/rules/modern.ts';
import { NarrowRules } from '../../../src/rules/narrow.ts';
import { times } from '../../support/engines.js';
import { classic, modern } from '../../support/model.js';
import { run } from '../../support/programs.js';

const FILLER = [
  ...new Uint32Array(
    Uint8Array.from(createHash('shake128', { outputLength: 8000 }).digest()).buffer,
  ),
];

const near = (x) => [x - 1n, x, x + 1n];
const power = (k) => 2n ** BigInt(k);
const SPANS = [
  1n,
  6n,
  ...[28, 29, 60, 61].map((k) => 3n * power(k)),
  ...[29, 30, 31, 32, 33, 53, 62, 63].flatMap((k) => near(power(k))),
  power(64),
];
const STARTS = [0n, -7n, ...[30, 31, 62, 63].flatMap((k) => [-power(k), -power(k) - 1n])];

const bounds = (bits) => SPANS.filter((span) => span < power(bits)).map((span) => [span]);
const ranges = (bits) =>
  SPANS.flatMap((span) =>
    [...STARTS, ...[30, 31].flatMap((k) => [power(k) - span, power(k) - span + 1n])].map((min) => [
      min,
      min + span - 1n,
    ]),
  ).filter((ends) => ends.every((end) => BigInt.asIntN(bits, end) === end));

const CALLS = {
  int: bounds(30),
  int32: bounds(31),
  fullInt: bounds(62),
  int64: bounds(63),
  intInRange: ranges(63),
  int32InRange: ranges(32),
  int64InRange: ranges(64),
  bits: [[]],
  bits32: [[]],
  bits64: [[]],
  bool: [[]],
  float: [[]],
};

/** Raw values on each side of the last whole run, as they are and as the sized calls shift them, and of both ends. */
function edgesOf(args) {
  if (args.length === 0) return [0n, 0x7ffn, 0x800n, -1n, power(31), power(63)];
  const [min, max] = args.length === 2 ? args : [0n, args[0] - 1n];
  const span = max - min + 1n;
  const widths = [30, 31, 62, 63].filter((k) => span < power(k) && (k > 31 || span < power(31)));
  const cuts = widths
    .slice(0, 3)
    .flatMap((k) => [power(k) - (power(k) % span), power(k) - span + 1n])
    .flatMap((cut) => [cut - 1n, cut]);
  return [...new Set([...cuts, ...cuts.map((cut) => 2n * cut), min - 1n, min, max, max + 1n])];
}

/** A source of `words`, in buffers of `size`. */
function sourceOf(words, size) {
  let at = 0;
  return {
    fill() {
      at += size;
      return Int32Array.from(words.slice(at - size, at));
    },
  };
}

function modelOn(words, stride) {
  let at = 0;
  const word = () => BigInt(words[at++]);
  const wide = () => word() + (word() << 32n);
  const narrow = stride === 1 ? word : () => BigInt.asUintN(32, wide());
  return modern({
    narrow,
    wide,
    bool: () => (stride === 1 ? word() >> 31n : wide() >> 63n) === 1n,
  });
}

const classicOn = (Rules, early) => (given, size) => {
  const words = given.map((word) => word & 0x3fffffff);
  let at = 0;
  return [new Rules(sourceOf(words, size), 1), classic({ draw: () => BigInt(words[at++]) }, early)];
};

/** Our rules and the model, on the same words. */
const RULES = {
  '32-bit words': (words, size) => [new NarrowRules(sourceOf(words, size)), modelOn(words, 1)],
  '64-bit words': (words, size) => [
    new ModernRules(sourceOf(words, 2 * size), 2),
    modelOn(words, 2),
  ],
  classic: classicOn(ClassicRules, false),
  'early classic': classicOn(EarlyClassicRules, true),
};

const halves = (raw) => [raw, raw >> 32n].map((half) => Number(BigInt.asUintN(32, half)));

describe.each(Object.entries(RULES))('%s', (kind, pairOn) => {
  test.each(Object.keys(CALLS))('%s at its edges', (name) => {
    const wrong = CALLS[name].flatMap((args, i) =>
      // Only 32-bit words lie as the raw values do. The other rules share all that comes after gathering them.
      (kind === '32-bit words' || args.length === 0
        ? edgesOf(args)
        : [BigInt(FILLER[i]) * 0x9e3779b97f4bn]
      )
        .filter((raw) => {
          // The first draw fills the buffer, so that the short cuts run.
          const first = kind === '64-bit words' ? [1, 1] : [1];
          const [rules, model] = pairOn(
            [...first, ...halves(raw), ...FILLER.slice(i, i + 150)],
            2 + (i % 5),
          );
          const draws = new CheckedDraws(rules);
          const ours = [draws.bits(), run(draws, [name, ...args]), draws.bits()];
          return ours.join() !== [model.bits(), model[name](...args), model.bits()].join();
        })
        .map((raw) => [...args, raw]),
    );
    expect(wrong).toEqual([]);
  });

  test("the helpers' fullInt at its edges", () => {
    const [rules, model] = pairOn(FILLER, 7);
    const safe = bounds(53).flatMap(([bound]) => [bound, bound, bound]);
    expect(safe.map((bound) => BigInt(rules.fullInt(Number(bound))))).toEqual(
      safe.map((bound) => model.fullInt(bound)),
    );
  });

  test.each([
    [1, 3 * 2 ** 28],
    [7, 3 * 2 ** 28],
    [100, 3 * 2 ** 28],
    [100, 6],
  ])('fills at their edges, from buffers of %d and below %d', (size, bound) => {
    const words = [
      5,
      6,
      bound - 1,
      2 ** 28,
      bound,
      2 ** 28 + 1,
      0,
      0,
      0,
      0,
      0,
      0,
      0x7ff,
      0,
      ...FILLER,
    ];
    const [floats, ints] = [pairOn(words, size), pairOn(words, size)];
    const [rules, model] = floats;
    const draws = new CheckedDraws(rules);
    expect([
      ...new CheckedDraws(ints[0]).fillInt(new Int32Array(30), bound),
      ints[0].bits(),
    ]).toEqual([...times(30, () => Number(ints[1].int(BigInt(bound)))), Number(ints[1].bits())]);
    expect([...draws.fillFloat(new Float64Array(30), 3)]).toEqual(
      times(30, () => 3 * model.float()),
    );
    for (const length of [0, 1, 4, 255, 256, 257, 700]) {
      const expected = Int32Array.from(times(Math.ceil(length / 4), () => Number(model.bits32())));
      expect(draws.fillBytes(new Uint8Array(length))).toEqual(
        new Uint8Array(expected.buffer, 0, length),
      );
    }
    expect(draws.bits()).toBe(Number(model.bits()));
  });
});
