// The examples in doc comments, which an editor shows on hover.
import { expect, test } from 'vitest';
import { output } from '../../support/processes.js';
import { readPage } from '../../support/samples.js';
import { runSample } from './run-sample.js';

const FILES = output('git', [
  'grep',
  '--files-with-matches',
  '--untracked',
  '@example',
  'src',
  'compat',
])
  .trim()
  .split('\n');

const EXAMPLES = FILES.flatMap((file) =>
  Array.from(
    readPage(file).matchAll(/@example\n(.*?) *\*\/\s*(?:export \w+ )?(\w+)/gs),
    ([, code, name]) => [name, code.replace(/^ *\* ?/gm, '')],
  ),
);

const IMPORTS = ['', '/compat', '/crypto']
  .map((entry) => `Object.assign(globalThis, await import('ocaml-random${entry}'));\n`)
  .join('');

test('at least a dozen calls have an example', () => {
  expect(EXAMPLES.length).toBeGreaterThanOrEqual(12);
});

test.each(EXAMPLES)('the example of %s gives what it shows', (_, code) => {
  expect(code).toContain('// →');
  expect(() => runSample(IMPORTS + code)).not.toThrow();
});
