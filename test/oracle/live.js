// Builds the programs in ocaml/ and asks them for answers.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { output, scratchFolder } from '../support/processes.js';
import { needs, onPath } from '../support/tools.js';

export const source = (name) => readFileSync(new URL(`ocaml/${name}.ml`, import.meta.url), 'utf8');

/** The cases with the program's answers in place of theirs. */
function answered(command, args, cases) {
  const input = cases
    .flatMap(({ steps }) => steps.map((step) => `${step.slice(0, -1).join(' ')}\n`))
    .join('');
  const answers = output(command, args, { input }).split('\n').values();
  return cases.map(({ steps }) => ({
    steps: steps.map((step) => [...step.slice(0, -1), answers.next().value]),
  }));
}

function written(code) {
  const file = join(scratchFolder(), 'oracle.ml');
  writeFileSync(file, code);
  return file;
}

/** Answers `cases` with `code`, run by the `ocaml` on the PATH. */
export const askOCaml = (code, cases) => answered('ocaml', [written(code)], cases);

/** Answers `cases` with `code`, compiled against mirage-crypto-rng. */
export function askMirage(context, code, cases) {
  const ocamlfind = onPath('ocamlfind');
  const query = ocamlfind && spawnSync(ocamlfind, ['query', '-format', '%v', 'mirage-crypto-rng']);
  // From 1.0 on, its API takes strings and not Cstruct.
  needs(context, 'mirage-crypto-rng 0.x', query?.status === 0 && !/^v?[1-9]/.test(query.stdout));
  const file = written(code);
  // The library was built by the compiler beside ocamlfind, which may not be the first on the PATH.
  const env = { ...process.env, PATH: dirname(ocamlfind) + delimiter + process.env.PATH };
  const flags = ['-package', 'mirage-crypto-rng', '-linkpkg', '-w', '-a', '-o', 'oracle'];
  output(ocamlfind, ['ocamlopt', ...flags, 'oracle.ml'], { cwd: dirname(file), env });
  return answered(join(dirname(file), 'oracle'), [], cases);
}
