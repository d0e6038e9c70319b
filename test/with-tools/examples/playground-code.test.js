// The playground's TypeScript, run and compiled as it stands.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CALLS } from '../../../examples/playground/catalogue.ts';
import { run, SHOWN, textOf } from '../../../examples/playground/run.ts';
import { typeScriptOf } from '../../../examples/playground/typescript-code.ts';
import { output, ROOT, scratchFolder } from '../../support/processes.js';

const ENGINES = ['forOCaml', 'Random', 'Random4'];
const CASES = [
  ...CALLS.map(({ name, example }, i) => ({ engine: ENGINES[i % 3], call: name, args: example })),
  { call: 'fullInt', args: '4000000000000000000' },
  { call: 'intInRange', args: '-1, 4000000000000000000' },
  { call: 'float', args: '' },
  { call: 'shuffle', args: '[76561198000000001, 007, 4.10, 1e999, -0, 1]' },
  { call: 'float', args: '-0' },
  { call: 'float', args: '-1e999' },
  { call: 'shuffle', args: `[${Array.from({ length: 120 }, (_, i) => i)}]` },
  { call: 'weighted', args: '[100%% %s, 7, C:\\new], [1, 1, 1]', seed: 'a "b" \\ c' },
];
const runOf = (choices) =>
  run({ engine: 'Random', ocaml: '5.3', seed: '4000000000000000001, -2', ...choices });

test.for(CASES)('the code for $call, case %#, prints the values shown', (choices) => {
  const result = runOf(choices);
  const printed = output(process.execPath, ['--input-type=module'], {
    input: typeScriptOf(result),
  });
  expect(printed.split('\n')).toEqual([...result.values.slice(0, SHOWN).map(textOf), '']);
});

test('the code of every case compiles as strict TypeScript', () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/ocaml-random'), 'junction');
  const files = CASES.map((_, i) => `${i}.mts`);
  for (const [i, choices] of CASES.entries()) {
    writeFileSync(join(cwd, files[i]), typeScriptOf(runOf(choices)));
  }
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
  expect(output(process.execPath, [tsc, ...flags, ...files], { cwd })).toBe('');
});
