import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  autoReseed,
  Fortuna,
  fork,
  generateWithEntropy,
  getEntropy,
  UnseededGenerator,
  withRandomBytes,
} from '../../../src/crypto/index.ts';
import { expectInvalid, times } from '../../support/engines.js';
import {
  BAD_LENGTHS,
  GENERATORS,
  HashChain,
  hex,
  seeded,
  sha256,
} from '../../support/generators.js';

afterEach(() => vi.restoreAllMocks());

const SYSTEM = Buffer.alloc(32, 7);
const fixSystemEntropy = () =>
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.fill(7));

test("getEntropy fills every part, also past WebCrypto's limit", () => {
  const blocks = hex(getEntropy(200_000)).match(/.{32}/g);
  expect(new Set(blocks).size).toBe(12_500);
  expect(blocks).not.toContain('0'.repeat(32));
  expect(getEntropy(0)).toHaveLength(0);
  for (const length of BAD_LENGTHS) expectInvalid(() => getEntropy(length), /^getEntropy: /);
});

describe.each([...GENERATORS, ['a user generator', HashChain]])('on %s', (_, Generator) => {
  test('autoReseed reseeds after exactly that many bytes, also within a request', () => {
    fixSystemEntropy();
    const [wrapped, plain] = [autoReseed(seeded(Generator), 100), seeded(Generator)];
    const first = hex(wrapped.generate(60));
    const copy = wrapped.copy();
    const second = hex(wrapped.generate(170));
    const expected = [60, 40, 'reseed', 100, 'reseed', 30].map((step) =>
      step === 'reseed' ? plain.reseed(SYSTEM) : hex(plain.generate(step)),
    );
    expect(first + second).toBe(expected.join(''));
    expect(hex(copy.generate(170))).toBe(second);
  });

  test('autoReseed with 0 never reseeds', () => {
    expect(hex(autoReseed(seeded(Generator), 0).generate(70_000))).toBe(
      hex(seeded(Generator).generate(70_000)),
    );
  });

  test('fork gives a child of the same kind that differs each time', () => {
    const parent = seeded(Generator);
    const children = [fork(parent), fork(parent), fork(seeded(Generator)), fork(seeded(Generator))];
    expect(children[0]).toBeInstanceOf(Generator);
    const outputs = [...children, parent, seeded(Generator)].map((g) => hex(g.generate(16)));
    expect(new Set(outputs).size).toBe(6);
  });

  test('generateWithEntropy reseeds from the system first', () => {
    fixSystemEntropy();
    const plain = seeded(Generator);
    plain.reseed(SYSTEM);
    expect(generateWithEntropy(seeded(Generator), 20)).toEqual(plain.generate(20));
  });

  test('withRandomBytes gives the result and the next generator, and leaves its own alone', () => {
    const generator = seeded(Generator);
    const [result, next] = withRandomBytes(generator, 20, hex);
    expect(result).toBe(hex(generator.generate(20)));
    expect(next.generate(8)).toEqual(generator.generate(8));
  });
});

test('bad input and missing entropy change no generator', () => {
  const generator = seeded();
  for (const length of BAD_LENGTHS) {
    expectInvalid(() => generateWithEntropy(generator, length), /^generateWithEntropy: /);
    expectInvalid(() => withRandomBytes(generator, length, hex), /^withRandomBytes: /);
  }
  for (const interval of [-1, 0.5, NaN, undefined])
    expectInvalid(() => autoReseed(generator, interval), /^autoReseed: /);
  expectInvalid(() => withRandomBytes(generator, 1), 'a function');
  expectInvalid(() => fork({}), 'a generator');
  expect(() => fork(new Fortuna())).toThrow(UnseededGenerator);
  expect(() => autoReseed(new Fortuna(), 8).generate(0)).toThrow(UnseededGenerator);

  vi.spyOn(crypto, 'getRandomValues').mockImplementation(() => {
    throw new Error('no entropy');
  });
  expect(() => fork(generator)).toThrow('no entropy');
  expect(() => generateWithEntropy(generator, 1)).toThrow('no entropy');
  expect(() => autoReseed(seeded(), 8).generate(9)).toThrow('no entropy');
  expect(generator.generate(8)).toEqual(seeded().generate(8));
});

describe('exported entropy', () => {
  const text = seeded().exportEntropy();
  const imported = (text) => {
    const generator = new Fortuna();
    generator.importEntropy(text);
    return hex(generator.generate(16));
  };

  test('has the documented form: a hash of a request, never output or a key', () => {
    const entropy = sha256(Buffer.from('ocaml-random entropy'), seeded().generate(32));
    const body = Buffer.concat([Buffer.from('ORE\x01'), entropy]);
    expect(text).toBe(Buffer.concat([body, sha256(body).subarray(0, 6)]).toString('base64'));
    expect(imported(text)).toBe(hex(new Fortuna({ seed: body }).generate(16)));
  });

  test('differs each time, and is mixed in rather than restored', () => {
    const generator = seeded();
    expect(new Set(times(3, () => generator.exportEntropy())).size).toBe(3);
    const importer = seeded();
    importer.importEntropy(text);
    const outputs = [
      imported(text),
      ...[importer, generator, seeded()].map((g) => hex(g.generate(16))),
    ];
    expect(new Set(outputs).size).toBe(4);
    expect(() => new Fortuna().exportEntropy()).toThrow(UnseededGenerator);
  });

  test('may be wrapped or padded with white space', () => {
    expect(imported(`\ufeff ${text.slice(0, 30)}\r\n${text.slice(30)}\n`)).toBe(imported(text));
  });

  test('is refused when cut, changed or of another version, and never quoted', () => {
    const generator = new Fortuna();
    const refuses = (bad, why) => expectInvalid(() => generator.importEntropy(bad), why);
    for (let i = 0; i < text.length; i++) {
      refuses(text.slice(0, i), /^Fortuna\.importEntropy: /);
      for (const other of ['=', text[i] === 'A' ? 'B' : 'A']) {
        refuses(text.slice(0, i) + other + text.slice(i + 1), /^Fortuna\.importEntropy: [\w ,:]+$/);
      }
    }
    refuses(`${text}AAAA`, '60 characters');
    refuses(Buffer.from('ORE\x02 and more').toString('base64'), 'version 2');
    refuses(Buffer.from(text), 'a string');
    expect(generator.seeded).toBe(false);
  });
});
