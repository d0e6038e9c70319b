import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { output, ROOT, scratchFolder } from '../../support/processes.js';
import { withAssertions } from '../../support/samples.js';

/** Runs `code` on the built package, beside `files`. Throws unless it gives each value that it shows. */
export function runSample(code, files = {}) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/ocaml-random'));
  for (const name of ['node_modules/jsbi', 'node_modules/koffi'])
    symlinkSync(join(ROOT, name), join(folder, name));
  const all = {
    ...files,
    'package.json': '{ "type": "module" }',
    'sample.mjs': withAssertions(code),
  };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  output(process.execPath, ['sample.mjs'], { cwd: folder });
}
