import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { autoReseed, Fortuna, getEntropy, randomBytes } from '../../../src/crypto/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { GENERATORS, generatorOf, hex, seeded } from '../../support/generators.js';

afterEach(() => vi.restoreAllMocks());

const ENCODINGS =
  'hex hex-upper fingerprint base32 base58 base64 base64url base64-mime decimal percent'.split(' ');

const encoded = (bytes, encoding) =>
  randomBytes(bytes.length, {
    encoding,
    generator: generatorOf(() => bytes),
  });

function after(step, generator = new Fortuna()) {
  step(generator);
  return hex(generator.generate(8));
}

test.each(ENCODINGS)('%s seeds as its bytes do, and getEntropy gives it', (encoding) => {
  // A decimal number has no leading zero bytes.
  const bytes = fc
    .uint8Array({ minLength: 65, maxLength: 130 })
    .filter(([first]) => first || encoding !== 'decimal');
  fc.assert(
    fc.property(bytes, (data) => {
      const text = encoded(data, encoding);
      expect(after((g) => g.reseed(`\ufeff${text}\r\n`, encoding))).toBe(
        after((g) => g.reseed(data)),
      );
      expect(after((g) => g.addEntropy(text, encoding, 7))).toBe(
        after((g) => g.addEntropy(data, 7)),
      );
    }),
    { numRuns: 40 },
  );
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((view) => view.fill(200));
  const expected = encoded(new Uint8Array(4).fill(200), encoding);
  expect([getEntropy(4, encoding), getEntropy(4, { encoding })]).toEqual([expected, expected]);
  expect(getEntropy(0, encoding)).toBe('');
});

test.each([
  ['66 6F 6f 62', 'hex'],
  ['66:6F:6F:62', 'fingerprint'],
  ['mzxw6yq', 'base32'],
  ['Zm9v\nYg', 'base64'],
  ['Zm9vYg==', 'base64url'],
  ['1718579042', 'decimal'],
  ['f%6f%6Fb', 'percent'],
  ['foob', 'utf8'],
])('every generator reads %j as %s', (text, encoding) => {
  const makers = [
    ...GENERATORS.map(
      ([, G]) =>
        () =>
          new G(),
    ),
    () => autoReseed(new Fortuna(), 0),
  ];
  for (const make of makers) {
    expect(after((g) => g.reseed(text, encoding), make())).toBe(
      after((g) => g.reseed(Buffer.from('foob')), make()),
    );
  }
});

test.each([
  ['abc', 'hex', 'text in hex'],
  ['0xab', 'hex', 'text in hex'],
  ['a:bcd', 'fingerprint', 'text in fingerprint'],
  ['Zm9v-_', 'base64', 'text in base64'],
  ['0O', 'base58', 'text in base58'],
  ['0x10', 'decimal', 'text in decimal'],
  ['1'.repeat(1e6), 'decimal', 'at most 2500'],
  ['a%4', 'percent', 'text in percent'],
  ['é', 'percent', 'text in percent'],
  ['', 'hex', 'blank text'],
  ['\n', 'utf8', 'blank text'],
  ['==', 'base64', 'blank text'],
  ['abcd', undefined, 'text and then one of the encodings'],
  ['abcd', 'toString', 'one of the encodings'],
])('bad text %# is refused, and changes nothing', (text, encoding, why) => {
  const generator = seeded();
  expectInvalid(() => generator.reseed(text, encoding), why);
  expectInvalid(() => generator.addEntropy(text, encoding), why);
  expect(generator.generate(8)).toEqual(seeded().generate(8));
});

test('getEntropy has the limits of randomBytes', () => {
  expectInvalid(() => getEntropy(4, 'octal'), /^getEntropy: expected one of the encodings/);
  expectInvalid(() => getEntropy(1025, 'decimal'), '[0, 1024]');
  expectInvalid(() => getEntropy(2 ** 20 + 1, 'hex'), '[0, 1048576]');
});
