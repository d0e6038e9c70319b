// Builds the programs in programs/ and asks them for answers.
import { readFileSync } from 'node:fs';
import { fileHolding, output } from '../../support/processes.js';
import { needs } from '../../support/tools.js';
import { compileWithPackage, packageVersion } from './compile.js';

export const source = (name) =>
  readFileSync(new URL(`programs/${name}.ml`, import.meta.url), 'utf8');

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

/** Answers `cases` with `code`, run by the `ocaml` on the PATH. */
export const askOCaml = (code, cases) => answered('ocaml', [fileHolding(code, 'oracle.ml')], cases);

/** Answers `cases` with `code`, compiled against mirage-crypto-rng. */
export function askMirage(context, code, cases) {
  const version = packageVersion('mirage-crypto-rng');
  // From 1.0 on, its API takes strings and not Cstruct.
  needs(context, 'mirage-crypto-rng 0.x', version !== undefined && !/^v?[1-9]/.test(version));
  return answered(compileWithPackage('mirage-crypto-rng', code), [], cases);
}
