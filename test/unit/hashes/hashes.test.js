import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { md5 } from '../../../compat/md5.ts';
import { sha256Twice } from '../../../src/hashes/sha256.ts';
import { times } from '../../support/engines.js';
import { hex } from '../../support/generators.js';

const digest = (name, message) => createHash(name).update(message).digest();

const messageOf = (length) => createHash('shake128', { outputLength: length }).digest();
const MESSAGES = [...times(300, Number), 65_536].map(messageOf);

test("md5 gives the example of RFC 1321, and OpenSSL's digest at every length", () => {
  expect(hex(md5(Buffer.from('abc')))).toBe('900150983cd24fb0d6963f7d28e17f72');
  for (const message of MESSAGES) expect(hex(md5(message))).toBe(hex(digest('md5', message)));
});

test("sha256Twice gives OpenSSL's digest of its digest at every length, and writes no further", () => {
  for (const message of MESSAGES) {
    const output = Buffer.alloc(33, 0xff);
    sha256Twice(message, output);
    expect(hex(output)).toBe(`${hex(digest('sha256', digest('sha256', message)))}ff`);
  }
});

test('both hash a message whose length in bits takes four bytes', { tags: ['slow'] }, () => {
  const [message, output] = [messageOf(2 ** 21 + 1), Buffer.alloc(32)];
  sha256Twice(message, output);
  expect(hex(output)).toBe(hex(digest('sha256', digest('sha256', message))));
  expect(hex(md5(message))).toBe(hex(digest('md5', message)));
});
