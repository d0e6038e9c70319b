// Imports run one way, as docs/architecture.md says.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/processes.js';
import { readPage } from '../support/samples.js';

/** A file belongs to the last layer that its path starts with, and may import earlier layers only. */
const LAYERS = [
  'src/platform/',
  'src/exact-math/',
  'src/hashes/',
  'src/rules/',
  'src/api/',
  'src/fortuna/',
  'src/distributions/',
  'src/sequences/',
  'src/skip/',
  'src/streams/',
  'src/random.ts',
  'src/index.ts',
  'compat/',
  'compat/jsbi/',
  'compat/porting/',
  'src/crypto/',
  'src/node/',
  'src/cli/',
];

const layerOf = (file) => LAYERS.findLastIndex((start) => file.startsWith(start));

function isAllowed(file, imported) {
  const joinsCompat = file.startsWith('src/') && imported.startsWith('compat/');
  return joinsCompat ? file.startsWith('src/cli/') : layerOf(imported) <= layerOf(file);
}

const FILES = ['src', 'compat']
  .flatMap((top) =>
    readdirSync(join(ROOT, top), { recursive: true }).map((file) => join(top, file)),
  )
  .filter((file) => file.endsWith('.ts'));

const importsOf = (file, pattern = /(?:from|import\(?) ?'(\.[^']*)'/g) =>
  Array.from(readPage(file).matchAll(pattern), ([, path]) => join(dirname(file), path));

test('every file has a layer, and imports no later one', () => {
  expect(FILES.filter((file) => layerOf(file) < 0)).toEqual([]);
  const pairs = FILES.flatMap((file) => importsOf(file).map((imported) => [file, imported]));
  expect(pairs.length).toBeGreaterThan(400);
  expect(pairs.filter((pair) => !isAllowed(...pair))).toEqual([]);
});

test.each([
  ['src/platform/a.ts', 'src/api/errors.ts'],
  ['compat/porting/a.ts', 'src/crypto/checks.ts'],
  ['src/crypto/a.ts', 'compat/md5.ts'],
])('%s may not import %s', (file, imported) => {
  expect(isAllowed(file, imported)).toBe(false);
});
