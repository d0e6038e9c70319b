import { createCipheriv } from 'node:crypto';
import { afterEach, expect, test, vi } from 'vitest';
import { hex, sha256 } from '../../support/generators.js';

afterEach(() => vi.restoreAllMocks());

test.each([
  ['node:crypto', true, true],
  ['the kernel', false, true],
  ['tables alone', false, false],
])("aesWords gives OpenSSL's words on %s, with any spare array", async (_, native, kernel) => {
  vi.resetModules();
  if (!native) vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  const { aesWords } = await import('../../../src/fortuna/aes/words.ts');
  (await import('../../../src/platform/webassembly.ts')).forbidWebAssembly(!kernel);
  let words;
  for (const [i, count] of [4, 4, 64, 68, 8192, 68, 68, 64, 16_392, 4].entries()) {
    const [key, counter] = [sha256(Buffer.of(i)), Buffer.alloc(16, i)];
    const expected = createCipheriv('aes-256-ctr', key, counter).update(Buffer.alloc(4 * count));
    words = aesWords(key, counter, count, words);
    expect(hex(words.slice().buffer)).toBe(hex(expected));
  }
});
