import crypto from 'node:crypto';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { HmacDrbg } from '../../../src/crypto/index.ts';
import { hex, SEED, sha256 } from '../../support/generators.js';
import { generatorDriver, replay } from '../../support/replay.js';
import { readCases, stepCount } from '../../support/vectors.js';

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['native', true],
  ['portable', false],
])('on %s ciphers', (_, native) => {
  async function load() {
    vi.resetModules();
    const library = await import('../../../src/crypto/index.ts');
    if (!native) vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    return library;
  }

  test("Fortuna and HmacDrbg give mirage-crypto-rng's answers", async () => {
    const cipher = vi.spyOn(crypto, 'createCipheriv');
    const cases = readCases('generators');
    expect(replay(generatorDriver(await load(), sha256), cases)).toEqual({
      steps: stepCount(cases),
      wrong: [],
    });
    expect(cipher.mock.calls.length > 0).toBe(native);
  });

  test("ChaCha20 reads OpenSSL's keystream, whose first 32 bytes are the next key", async () => {
    const { ChaCha20 } = await load();
    const generator = new ChaCha20({ seed: SEED });
    let key = sha256(sha256(Buffer.alloc(32), SEED));
    function request(length) {
      const cipher = crypto.createCipheriv('chacha20', key, Buffer.alloc(16));
      key = cipher.update(Buffer.alloc(32));
      return hex(cipher.update(Buffer.alloc(length)));
    }
    for (const length of [1, 31, 32, 33, 64, 1000, 65_536]) {
      expect(hex(generator.generate(length))).toBe(request(length));
    }
    expect(generator.generate(0)).toHaveLength(0);
    generator.reseed(SEED);
    key = sha256(sha256(key, SEED));
    expect(hex(generator.generate(131_079))).toBe(request(65_536) + request(65_536) + request(7));
  });
});

// RFC 6979, appendix A.2.5: the nonces for curve P-256.
test.each([
  ['sha256', 'sample', 'a6e3c57dd01abe90086538398355dd4c3b17aa873382b0f24d6129493d8aad60'],
  ['sha384', 'sample', '09f634b188cefd98e7ec88b1aa9852d734d0bc272f7d2a47decc6ebeb375aad4'],
  ['sha512', 'sample', '5fa81c63109badb88c1f367b47da606da28cad69aa22c4fe6ad7df73a7173aa5'],
  ['sha256', 'test', 'd16b6ae827f17175e040871a1c7ec3500192c4c92677336ec2537acaee0008e0'],
  ['sha384', 'test', '16aeffa357260b04b1dd199693960740066c1a8f3e8edd79070aa914d361b3b8'],
  ['sha512', 'test', '6915d11632aca3c40d5d51c08daf9c555933819548784480e93499000d9f0b7f'],
])('HmacDrbg with %s gives the RFC 6979 nonce for "%s"', (hash, message, nonce) => {
  const key = Buffer.from(
    'c9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721',
    'hex',
  );
  // None of these digests reaches the curve's order, so none needs reducing.
  const digest = crypto.createHash(hash).update(message).digest().subarray(0, 32);
  expect(hex(new HmacDrbg({ hash, seed: Buffer.concat([key, digest]) }).generate(32))).toBe(nonce);
});
