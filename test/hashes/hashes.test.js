import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { md5 } from '../../compat/md5.ts';
import { sha256 } from '../../src/hashes/sha256.ts';
import { times } from '../support/engines.js';
import { hex, seeded } from '../support/generators.js';

// The digests of "abc" are from FIPS 180-4's examples and from RFC 1321.
test.each([
  ['sha256', sha256, 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'],
  ['md5', md5, '900150983cd24fb0d6963f7d28e17f72'],
])("%s gives its standard's example, and OpenSSL's digest at every length", (name, hash, abc) => {
  expect(hex(hash(Buffer.from('abc')))).toBe(abc);
  const bytes = seeded().generate(2 ** 21 + 1);
  for (const length of [...times(300, Number), 65_536, bytes.length]) {
    const message = bytes.subarray(bytes.length - length);
    expect(hex(hash(message))).toBe(createHash(name).update(message).digest('hex'));
  }
});
