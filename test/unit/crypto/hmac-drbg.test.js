// Additional input, against NIST's answers and the hmac-drbg package, which carries them.
import fc from 'fast-check';
import hash from 'hash.js';
import Other from 'hmac-drbg';
import NIST from 'hmac-drbg/test/fixtures/hmac-drbg-nist.json' with { type: 'json' };
import { expect, test, vi } from 'vitest';
import { HmacDrbg } from '../../../src/crypto/index.ts';
import { hex, SEED, seeded } from '../../support/generators.js';

test("NIST's known answers for SHA-256, with and without additional input", () => {
  expect(NIST.filter(({ add }) => add[0])).toHaveLength(15);
  for (const { entropy, nonce, pers, add, expected } of NIST) {
    const generator = new HmacDrbg({ seed: Buffer.from(entropy + nonce + (pers ?? ''), 'hex') });
    const outputs = add.map((input) =>
      generator.generate(expected.length / 2, Buffer.from(input ?? '', 'hex')),
    );
    expect(hex(outputs[1])).toBe(expected);
  }
});

test.each(['sha256', 'sha384', 'sha512'])('requests on %s equal those of hmac-drbg', (name) => {
  const request = fc.tuple(
    fc.nat(300),
    fc.option(fc.uint8Array({ minLength: 1 }), { nil: undefined }),
    fc.boolean(),
  );
  fc.assert(
    fc.property(
      fc.uint8Array({ minLength: 32, maxLength: 70 }),
      fc.array(request),
      (seed, requests) => {
        const ours = new HmacDrbg({ hash: name, seed });
        const theirs = new Other({ hash: hash[name], entropy: [...seed] });
        for (const [length, input, into] of requests) {
          const bytes = into
            ? ours.generateInto(new Uint8Array(length), input)
            : ours.generate(length, input);
          expect(hex(bytes)).toBe(theirs.generate(length, 'hex', input && hex(input), 'hex'));
        }
      },
    ),
    { numRuns: 40 },
  );
});

test('the input may be the output, and does not outlive a refused request', () => {
  const view = Uint8Array.from(SEED);
  const [generator, plain] = [seeded(HmacDrbg), seeded(HmacDrbg)];
  expect(() => generator.generate(-1, SEED)).toThrow('a length');
  expect(generator.generate(8)).toEqual(plain.generate(8));
  expect(generator.generateInto(view, view)).toEqual(plain.generate(view.length, SEED));
  expect(generator.generate(8)).toEqual(plain.generate(8));
});

test('input that is not bytes is ignored with a warning, but an index in silence', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const generator = seeded(HmacDrbg);
  expect([8].map(generator.generate, generator)).toEqual([seeded(HmacDrbg).generate(8)]);
  expect(warn).not.toHaveBeenCalled();
  expect(seeded(HmacDrbg).generate(8, 'text')).toEqual(seeded(HmacDrbg).generate(8));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('additional input in a Uint8Array')]]);
  warn.mockRestore();
});
