import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  firebasePushId,
  randomBytes,
  randomInt,
  randomPassword,
  randomString,
} from '../../../src/crypto/index.ts';
import { expectInvalid, times } from '../../support/engines.js';
import { BAD_LENGTHS, HashChain, seeded } from '../../support/generators.js';
import { isUniform } from '../../support/statistics.js';

const giving = (bytes) => Object.assign(seeded(HashChain), { generate: () => Buffer.from(bytes) });

describe('randomBytes', () => {
  // By RFC 4648, RFC 2045, RFC 3986 and the base58 Internet-Draft.
  test.each([
    ['hex', 'foob', '666f6f62'],
    ['base64', 'foob', 'Zm9vYg=='],
    ['base64url', [0xfb, 0xff], '-_8'],
    ['base32', 'foob', 'MZXW6YQ='],
    ['hex-upper', 'foob', '666F6F62'],
    ['fingerprint', 'foob', '66:6f:6f:62'],
    ['decimal', [1, 0, 0, 0, 0, 0, 0, 0, 1], '18446744073709551617'],
    ['percent', 'a-._~ /%!é', 'a-._~%20%2F%25%21%C3%A9'],
    ['base64-mime', 'foo'.repeat(20), `${'Zm9v'.repeat(19)}\r\nZm9v`],
    ['base58', 'Hello World!', '2NEpo7TZRRrLZSi2U'],
    ['base58', [0, 0, 0x28, 0x7f, 0xb4, 0xcd], '11233QC4'],
  ])('encodes as %s', (encoding, bytes, text) => {
    expect(randomBytes(Buffer.from(bytes).length, { encoding, generator: giving(bytes) })).toBe(
      text,
    );
  });

  test('gives raw bytes unless an encoding is named', () => {
    expect(randomBytes(9, { generator: seeded() })).toEqual(seeded().generate(9));
    expect(randomBytes(16)).not.toEqual(randomBytes(16));
    expect(randomBytes(16, 'hex')).toMatch(/^[\da-f]{32}$/);
    expectInvalid(() => randomBytes(1, 'toString'), 'one of the encodings');
  });

  test.each([
    ['base58', 1024],
    ['base32', 2 ** 20],
    ['hex', 2 ** 20],
  ])('stops %s at %d bytes', (encoding, most) => {
    expect(randomBytes(most, encoding).length).toBeGreaterThan(most);
    expectInvalid(() => randomBytes(most + 1, encoding), `[0, ${most}]`);
  });
});

describe('randomInt', () => {
  test('includes both ends and is unbiased', () => {
    const options = { generator: seeded() };
    expect(isUniform(7, 7000, () => randomInt(-3, 3, options))).toBe(true);
    expect(isUniform(3, 6000, () => Math.floor(randomInt(0, 191, options) / 64))).toBe(true);
    expect(isUniform(3, 6000, () => randomInt(0n, 3n * 2n ** 500n - 1n, options) >> 500n)).toBe(
      true,
    );
    expect(
      isUniform(4, 4000, () => Math.abs(randomInt(1 - 2 ** 53, 2 ** 53 - 1, options) % 4)),
    ).toBe(true);
  });

  test('stays within any range and gives the type that it was given', () => {
    const options = { generator: seeded() };
    const pairs = (end) => fc.tuple(end, end).map(([a, b]) => (a < b ? [a, b] : [b, a]));
    fc.assert(
      fc.property(fc.oneof(pairs(fc.maxSafeInteger()), pairs(fc.bigInt())), ([min, max]) => {
        const value = randomInt(min, max, options);
        return typeof value === typeof min && value >= min && value <= max;
      }),
    );
    expect([randomInt(5, 5), randomInt(-5n, -5n)]).toEqual([5, -5n]);
  });

  test('refuses bad ends', () => {
    for (const ends of [[2, 1], [1, 2n], [0.5, 2], [0, 2 ** 53], ['1', '2'], [6], [NaN, NaN]]) {
      expectInvalid(() => randomInt(...ends), /^randomInt: /);
    }
  });
});

describe('randomString', () => {
  const used = (options) => [
    ...new Set(randomString({ length: 3000, generator: seeded(), ...options })),
  ];

  test.each([
    [{}, /^[\dA-Za-z]{62}$/],
    [{ digits: true }, /^\d{10}$/],
    [{ lower: true, upper: true }, /^[A-Za-z]{52}$/],
    [{ upper: false }, /^[\da-z]{36}$/],
    [{ digits: false, lower: true }, /^[a-z]{26}$/],
  ])('with %j uses %s', (options, pattern) => {
    expect(used(options).join('')).toMatch(pattern);
  });

  test('a short string is the start of a long one, which is built in another way', () => {
    const [short, long] = [1024, 1025].map((length) =>
      randomString({ length, generator: seeded() }),
    );
    expect(short).toBe(long.slice(0, 1024));
  });

  test('counts code points, and gives a repeated one no extra weight', () => {
    const generator = seeded();
    const wide = String.fromCodePoint(...times(300, (i) => 0x1f300 + i));
    for (const [alphabet, distinct] of [
      ['aaaa🎲b🎲', 3],
      [wide, 300],
    ]) {
      const characters = [...randomString({ length: 30_000, alphabet, generator })];
      expect(characters).toHaveLength(30_000);
      expect(isUniform(distinct, 30_000, () => characters.pop())).toBe(true);
    }
  });

  test.each([
    [{ alphabet: '' }, 'at least one character'],
    [{ alphabet: 'a\ud83c' }, 'lone surrogates'],
    [{ alphabet: ['a'] }, 'a string'],
    [{ alphabet: 'ab', digits: true }, 'both'],
    [{ digits: false, lower: false, upper: false }, 'all three off'],
    [{ digits: 1 }, 'true or false'],
  ])('refuses %j', (options, why) => {
    expectInvalid(() => used(options), why);
  });
});

describe('firebasePushId', () => {
  afterEach(() => vi.useRealTimers());

  async function idsAt(clock, options) {
    vi.resetModules();
    const { firebasePushId } = await import('../../../src/crypto/index.ts');
    vi.useFakeTimers({ toFake: ['Date'] });
    return clock.map((time) => {
      vi.setSystemTime(time);
      return firebasePushId(options);
    });
  }

  test('is the time and 72 random bits in sortable base 64', async () => {
    const generator = giving([0, 0, 0, 0, 0, 0, 0, 0x0f, 0xff]);
    expect(await idsAt([64 ** 6 * 11 + 63, 64 ** 6 * 11 + 63], { generator })).toEqual([
      '-A-----z----------zz',
      '-A-----z---------0--',
    ]);
  });

  test('increases within a millisecond, over time, and when the clock steps back', async () => {
    const ids = await idsAt(times(500, (i) => 1.7e12 + (i >> 2) - (i % 50 > 40 ? 5000 : 0)));
    expect(ids.every((id) => /^[\w-]{20}$/.test(id))).toBe(true);
    expect([...new Set(ids)].sort()).toEqual(ids);
  });

  test('takes random steps while the clock is behind, and stays close to its time', async () => {
    const ids = await idsAt([1.8e12, ...times(2000, (i) => 1.7e12 + i)]);
    expect([...new Set(ids)].sort()).toEqual(ids);
    // Counting up by one would leave all but the last few characters alone.
    expect(new Set(ids.map((id) => id.slice(12, 17))).size).toBeGreaterThan(1990);
    expect(new Set(ids.map((id) => id.slice(0, 8))).size).toBeLessThanOrEqual(2);
  });

  test('carries into the time when the random part is used up', async () => {
    const ids = await idsAt([1, 1, 2], { generator: giving(Buffer.alloc(9, 255)) });
    expect(ids).toEqual(['-------0zzzzzzzzzzzz', '-------1------------', '-------1-----------0']);
  });
});

test('a bad length or option is refused and spoils no later output', () => {
  const generator = seeded();
  for (const length of BAD_LENGTHS)
    expectInvalid(() => randomBytes(length, { generator }), /^randomBytes: /);
  for (const secret of [randomString, randomPassword]) {
    for (const length of [...BAD_LENGTHS, 2 ** 20 + 1]) {
      expectInvalid(() => secret({ length, generator }), '[0, 1048576]');
    }
    expectInvalid(() => secret({ length: 8, mixedcase: true, generator }), 'got "mixedcase"');
    expectInvalid(() => secret(8), 'options { length');
    expect(secret({ length: 0 })).toBe('');
    expect(secret({ length: 2 ** 20 })).toHaveLength(2 ** 20);
  }
  expectInvalid(() => randomInt(1, 6, generator), 'a generator itself');
  expectInvalid(() => firebasePushId({ generator: null }), 'a generator');
  expect(generator.generate(8)).toEqual(seeded().generate(8));
});
