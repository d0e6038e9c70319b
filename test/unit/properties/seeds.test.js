// Every shape of seed gives the state that the plain model gives.
import fc from 'fast-check';
import JSBI from 'jsbi';
import { describe, expect, test } from 'vitest';
import { make } from '../../../compat/jsbi/index.ts';
import { Random } from '../../../src/index.ts';
import { ENGINES, expectInvalid, times } from '../../support/engines.js';
import { model } from '../../support/model.js';
import { integer } from '../../support/programs.js';

/** Past the 55 cells of a classic ring twice, and past four blocks of a hash and Fortuna's 256 bytes of scratch. */
const MOST_ITEMS = 112;
const MOST_BYTES = 300;

const noise = (i) => BigInt.asIntN(63, BigInt(i + 1) * 0x9e3779b97f4a7c15n) >> BigInt(i % 63);

/** The ways to write the list `integers`, which are bigints. */
function shapesOf(integers) {
  const numbers = integers.map((n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n));
  const typed = [Int8Array, Uint16Array, Int32Array, Uint32Array, Float64Array]
    .map((Typed) => Typed.from(integers, Number))
    .filter((array) => array.every((item, i) => item === numbers[i]));
  return [
    ...[integers, Object.freeze(numbers), { ...numbers, length: numbers.length }],
    ...[BigInt64Array.from(integers), ...typed],
    ...(integers.length === 1 ? [integers[0], numbers[0]] : []),
  ];
}

describe.each(ENGINES)('%s', (name, module) => {
  const stateOf = (seed) => module.State.make(seed).toJSON();

  test('takes a list of integers of every length as the model does', () => {
    for (let length = 0; length <= MOST_ITEMS; length++) {
      const seed = times(length, noise);
      expect(stateOf(seed), `length ${length}`).toBe(model(name, seed).toJSON());
    }
  });

  test('gives one state for a list however it is written, and by whichever call', () => {
    const list = fc.oneof(...[8, 33, 63].map((bits) => fc.array(integer(bits), { maxLength: 3 })));
    fc.assert(
      fc.property(list, (integers) => {
        const expected = model(name, integers).toJSON();
        for (const seed of shapesOf(integers)) expect(stateOf(seed)).toBe(expected);
        for (const call of ['init', 'fullInit']) {
          module.bits();
          module[call](integers);
          expect(module.getState().toJSON()).toBe(expected);
        }
      }),
      { numRuns: 20 },
    );
  });

  test('takes no other object for a list', () => {
    for (const seed of [{}, new Set([1]), Object('1'), JSBI.BigInt(1), { length: -1 }]) {
      expectInvalid(() => stateOf(seed), /^Random.State.make: expected/);
    }
    expectInvalid(() => stateOf({ length: 2 ** 20 + 1 }), 'at most 2^20 items');
  });

  test('takes the integers at both ends of its range, and none beyond', () => {
    const [least, most] =
      name === 'Random' ? [-(2n ** 63n), 2n ** 64n - 1n] : [-(2n ** 62n), 2n ** 62n - 1n];
    for (const end of [least, most, 2 ** 53 - 1, 1 - 2 ** 53]) {
      const expected = model(name, [BigInt(end)]).toJSON();
      expect(stateOf(end)).toBe(expected);
      expect(make(module, JSBI.BigInt(`${end}`)).toJSON()).toBe(expected);
    }
    for (const beyond of [
      least - 1n,
      most + 1n,
      2 ** 53,
      -(2 ** 53),
      NaN,
      Infinity,
      null,
      undefined,
    ]) {
      expectInvalid(() => stateOf(beyond), /^Random.State.make: expected .*, or an array of them/);
      expectInvalid(() => stateOf([1, beyond]), 'at index 1');
    }
  });
});

describe('Random takes as the model does', () => {
  const expectAsModel = (seed) =>
    expect(Random.State.make(seed).toJSON()).toBe(model('Random', seed).toJSON());

  /** The first and last code points of each length in UTF-8, and of the surrogates, which may stand alone or pair up. */
  const EDGES = [
    0, 0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xe000, 0xffff, 0x10000,
    0x10ffff,
  ];
  const text = fc
    .array(fc.oneof(fc.constantFrom(...EDGES), fc.nat(0x10ffff)))
    .map((codes) => String.fromCodePoint(...codes));

  test('bytes and text of every length', () => {
    const bytes = Buffer.from(times(MOST_BYTES + 1, (i) => 37 * i));
    for (let length = 0; length <= MOST_BYTES; length++) {
      expectAsModel(bytes.subarray(1, 1 + length));
      expectAsModel(bytes.toString('ascii', 0, length));
    }
  });

  test('text in a list, of every length', () => {
    for (let length = 0; length <= 40; length++)
      expectAsModel([7, '😀'.repeat(20).slice(0, length)]);
  });

  test('any text, also with lone surrogates', () => {
    fc.assert(fc.property(text, (seed) => void expectAsModel(seed)));
  });

  test('any list of integers, fractions and text', () => {
    const fraction = fc.double({ noNaN: true, noDefaultInfinity: true, noInteger: true });
    const unsigned = integer(64).map((n) => BigInt.asUintN(64, n));
    const item = fc.oneof(fc.maxSafeInteger(), integer(64), unsigned, fraction, text);
    fc.assert(fc.property(fc.array(item, { maxLength: 5 }), (seed) => void expectAsModel(seed)));
  });

  test('every code point, as text and in a list', { tags: ['slow'] }, () => {
    const planes = times(17, (plane) =>
      times(0x10000, (i) => String.fromCodePoint(0x10000 * plane + i)).join(''),
    );
    expectAsModel(planes.join(''));
    // A list holds code units, and the first plane has them all.
    expectAsModel([planes[0], planes[16].slice(-4096)]);
  });
});

test('stability pin: a list with text beyond the first plane', () => {
  expect(Random.State.make([42, 'orc😀']).bits()).toBe(186432935);
});
