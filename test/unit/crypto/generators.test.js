import crypto from 'node:crypto';
import { inspect } from 'node:util';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  ChaCha20,
  drawsFrom,
  Fortuna,
  HmacDrbg,
  UnseededGenerator,
} from '../../../src/crypto/index.ts';
import { normal, Random, shuffle } from '../../../src/index.ts';
import { expectInvalid, times } from '../../support/engines.js';
import {
  BAD_LENGTHS,
  GENERATORS,
  HashChain,
  hex,
  SEED,
  seeded,
  sha256,
} from '../../support/generators.js';
import { isUniform } from '../../support/statistics.js';

afterEach(() => vi.restoreAllMocks());

describe.each(GENERATORS)('%s', (name, Generator) => {
  test('throws UnseededGenerator until it has a seed', () => {
    const generator = new Generator();
    const draws = drawsFrom(generator);
    expect(generator.seeded).toBe(false);
    for (const use of [
      () => generator.generate(0),
      () => generator.copy().generateInto(Buffer.alloc(1)),
      () => draws.int(6),
    ]) {
      expect(use).toThrow(UnseededGenerator);
    }
    generator.reseed(SEED);
    expect(generator.seeded).toBe(true);
    expect(draws.bits64()).toBe(drawsFrom(seeded(Generator)).bits64());
  });

  test('generateInto fills just the view, wherever it lies', () => {
    const expected = hex(seeded(Generator).generate(70_002));
    for (const Memory of [ArrayBuffer, SharedArrayBuffer]) {
      for (const [View, offset, length] of [
        [Uint8Array, 1, 70_002],
        [DataView, 3, 70_002],
        [Uint16Array, 2, 35_001],
      ]) {
        const memory = new Memory(offset + 70_003);
        const view = new View(memory, offset, length);
        expect(seeded(Generator).generateInto(view)).toBe(view);
        expect(hex(new Uint8Array(memory))).toBe(`${'00'.repeat(offset)}${expected}00`);
      }
    }
  });

  test('rekeys after each request, and a copy goes its own way', () => {
    const generator = seeded(Generator);
    const { blockSize } = generator;
    const whole = seeded(Generator).generate(2 * blockSize);
    expect(generator.generate(blockSize)).toEqual(whole.slice(0, blockSize));
    const copy = generator.copy();
    const next = generator.generate(blockSize);
    expect(next).not.toEqual(whole.slice(blockSize));
    generator.reseed(SEED);
    expect(copy.generate(blockSize)).toEqual(next);
  });

  test('shows no key', () => {
    const generator = seeded(Generator);
    const draws = drawsFrom(generator);
    draws.bits();
    for (const value of [generator, draws]) {
      expect(inspect(value, { showHidden: true, depth: 9, getters: true })).not.toMatch(
        /Array|Buffer/,
      );
      expect(JSON.stringify(value)).toBe('{}');
    }
    for (const misuse of [
      () => new Generator('hunter2'),
      () => new Generator({ seed: 'hunter2' }),
      () => generator.reseed(271828),
    ]) {
      expectInvalid(misuse, /got a (string|number)$/);
    }
  });

  test('refuses bad input and spoils no later output', () => {
    const generator = seeded(Generator);
    for (const length of [...BAD_LENGTHS, undefined]) {
      expectInvalid(
        () => generator.generate(length),
        new RegExp(`^${name}\\.generate: .*1073741824`),
      );
    }
    expectInvalid(() => generator.generateInto([0]), 'generateInto');
    expectInvalid(() => generator.generateInto(new Uint8Array(2 ** 30 + 1)), 'generateInto');
    expectInvalid(() => generator.reseed(), 'Uint8Array');
    expectInvalid(() => new Generator(SEED), 'options {');
    expectInvalid(() => new Generator({ sede: SEED }), 'got "sede"');
    expect(generator.generate(16)).toEqual(seeded(Generator).generate(16));
  });
});

test.each([
  ['Fortuna', Fortuna],
  ['ChaCha20', ChaCha20],
])('%s overwrites its old key and leaves no copy of the new one or its output', (_, Generator) => {
  const cipher = vi.spyOn(crypto, 'createCipheriv');
  const update = vi.spyOn(crypto.Cipheriv.prototype, 'update');
  seeded(Generator).generate(16);
  expect(hex(cipher.mock.calls[0][1])).not.toBe(hex(sha256(sha256(Buffer.alloc(32), SEED))));
  expect(hex(update.mock.results[0].value)).toBe('00'.repeat(48));
});

test('block sizes', () => {
  const hmacs = ['sha256', 'sha384', 'sha512'].map((hash) => new HmacDrbg({ hash }));
  expect([new Fortuna(), new ChaCha20(), ...hmacs].map((g) => g.blockSize)).toEqual([
    16, 64, 32, 48, 64,
  ]);
  expectInvalid(() => new HmacDrbg({ hash: 'md5' }), '"sha256", "sha384" or "sha512"');
});

describe("Fortuna's pools", () => {
  test('seed it once pool 0 holds more than 64 bytes, and are copied with it', () => {
    const generator = new Fortuna();
    generator.addEntropy(Buffer.alloc(64), 1);
    generator.addEntropy(Buffer.alloc(64), 1);
    expect(() => generator.generate(1)).toThrow(UnseededGenerator);
    const copy = generator.copy();
    const rounds = (g) =>
      times(8, (i) => {
        g.addEntropy(Buffer.alloc(65), 2 + i);
        g.addEntropy(Buffer.alloc(3), 1);
        return hex(g.generate(8));
      });
    expect(rounds(copy)).toEqual(rounds(generator));
  });

  test('take the SHA-256 of an event over 255 bytes', () => {
    const [long, hashed] = [Buffer.alloc(256, 1), sha256(Buffer.alloc(256, 1))].map((event) => {
      const generator = new Fortuna();
      for (const source of [1, 2, 3]) generator.addEntropy(event, source);
      return generator.generate(16);
    });
    expect(long).toEqual(hashed);
  });

  test('take a long event for a first seed, and for no later one', () => {
    const event = Buffer.alloc(4096, 1);
    const [fresh, used] = [new Fortuna(), seeded()];
    for (const generator of [fresh, used]) generator.addEntropy(event);
    const pool = sha256(sha256(Buffer.of(0, 32), sha256(event)));
    expect(fresh.copy().generate(16)).toEqual(new Fortuna({ seed: pool }).generate(16));
    expect(used.generate(16)).toEqual(seeded().generate(16));
  });

  test('refuse a bad event, source or clock', () => {
    expectInvalid(() => seeded().addEntropy('data', 0), 'Uint8Array');
    for (const source of [-1, 256, 0.5, '1'])
      expectInvalid(() => seeded().addEntropy(SEED, source), '[0, 255]');
    expectInvalid(() => new Fortuna({ now: 5 }), 'a function');
    const broken = new Fortuna({ now: () => undefined });
    broken.addEntropy(Buffer.alloc(65));
    expectInvalid(() => broken.generate(1), 'milliseconds');
  });
});

describe('drawsFrom', () => {
  test("follows Random's rules", () => {
    // Tag 3 makes this the generator behind Random.State.make(SEED), for its first request.
    const draws = drawsFrom(new Fortuna({ seed: Buffer.from([3, ...SEED]) }));
    const play = (r) => [
      r.int(9),
      r.float(),
      r.bool(),
      r.int64(99n),
      normal(r),
      shuffle(r, [...'abcdef']),
    ];
    expect(play(draws)).toEqual(play(Random.State.make(SEED)));
  });

  test.each([...GENERATORS, ['a user generator', HashChain]])(
    'reads 1,024 bytes at a time from %s',
    (_, Generator) => {
      const [draws, plain] = [drawsFrom(seeded(Generator)), seeded(Generator)];
      expect(hex(draws.fillBytes(new Uint8Array(3072)))).toBe(
        times(3, () => hex(plain.generate(1024))).join(''),
      );
      expect(isUniform(7, 7000, () => draws.intInRange(-3, 3))).toBe(true);
    },
  );

  test('is not upset by a generator that makes draws of its own', () => {
    const inner = Random.State.make(1);
    const nested = seeded(HashChain);
    nested.generate = (length) =>
      inner.fillBytes(new Uint8Array(length + Number(inner.int64InRange(0n, 0n))));
    expect(drawsFrom(nested).int64InRange(2n ** 40n, 2n ** 40n)).toBe(2n ** 40n);
  });

  test('refuses what is not a generator, and one that gives too few bytes', () => {
    expectInvalid(() => drawsFrom(Random), 'a generator');
    const short = Object.assign(seeded(HashChain), { generate: () => new Uint8Array(4) });
    expectInvalid(() => drawsFrom(short).int(6), 'Uint8Array(1024), got Uint8Array(4)');
  });
});
