// Stability pins: pins.json is this library's own output, kept so that it can never change.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import * as helpers from '../../../src/index.ts';
import { ENGINES } from '../../support/engines.js';
import { pinnedResults } from '../../support/pins.js';
import { ROOT } from '../../support/processes.js';
import pins from './pins.json' with { type: 'json' };

test.each(ENGINES)('stability pin: the helpers and fills on %s', (name, module) => {
  expect(pinnedResults(helpers, module)).toEqual(pins[name]);
});

test('the source uses no arithmetic that engines may round differently', () => {
  const files = ['src', 'compat']
    .flatMap((top) =>
      readdirSync(join(ROOT, top), { recursive: true }).map((file) => join(top, file)),
    )
    .filter((file) => file.endsWith('.ts') && !file.includes('cli'));
  const exact = /^Math\.(abs|ceil|clz32|floor|imul|max|min|sqrt|trunc|LN2|LOG2E|PI|SQRT1_2)$/;
  const inexact = files.flatMap((file) => {
    const source = readFileSync(join(ROOT, file), 'utf8');
    const { code } = transformSync(source, { loader: 'ts', minifyWhitespace: true });
    return (code.match(/Math\.\w+|\*\*/g) ?? [])
      .filter((use) => !exact.test(use))
      .map((use) => `${file}: ${use}`);
  });
  expect(files.length).toBeGreaterThan(30);
  expect(inexact).toEqual([]);
});
