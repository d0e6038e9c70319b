import type { Command } from 'commander';
import { readVersion } from '../../../compat/version-text.ts';
import { forOCaml } from '../../../compat/versions.ts';
import { UsageError } from '../errors.ts';
import { Output } from '../output.ts';
import { DEFAULT_LOG, FIRST_RELEASE } from './ocaml-calls.ts';
import { ocamlModule } from './ocaml-module.ts';

const EXAMPLES = `
The program then writes its log to $OCAML_RANDOM_TRACE, or else to ${DEFAULT_LOG}.
traced() of ocaml-random/porting checks a port against that log.
This is for programs that only build natively: record needs no edit, and sees libraries too.

Under dune, put random.ml in a folder of its own, as
  (library (name random) (library_flags (-linkall)))
and add random to the libraries of each stanza that draws.

Examples:
  ocaml-random trace --ocaml 4.14 > random.ml
  ocaml-random trace --ocaml "$(ocaml -version)" > random/random.ml`;

function printModule({ ocaml }: { ocaml: string }): Promise<void> {
  // Called for its checks.
  forOCaml(ocaml);
  const [major, minor] = readVersion(ocaml).map(Number);
  if (!(100 * major + minor >= FIRST_RELEASE)) {
    const hint = minor === undefined ? ', with its minor version' : '';
    throw new UsageError(`--ocaml: expected 4.08 or later${hint}, got ${JSON.stringify(ocaml)}`);
  }
  return Output.standard().write(Buffer.from(ocamlModule(major, minor)));
}

/** Adds `ocaml-random trace`. */
export function addTraceCommand(program: Command): void {
  program
    .command('trace')
    .description("print an OCaml module that shadows Random and logs a program's draws")
    .requiredOption('--ocaml <version>', 'the OCaml that will compile it, 4.08 or later')
    .addHelpText('after', EXAMPLES)
    .action(printModule);
}
