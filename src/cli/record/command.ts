import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import { report } from '../standard-streams.ts';
import { DEFAULT_LOG } from '../trace/ocaml-calls.ts';
import { checkLogPath, type Written, writeLogs } from './logs.ts';
import { processesIn } from './raw.ts';
import { type Ending, Runner } from './run.ts';
import { Sources } from './sources.ts';
import { findToolchain, type Toolchain } from './toolchain.ts';
import { prepareWorkspace } from './workspace.ts';

const EXAMPLES = `
The program is built as bytecode, and none of its files is edited. If several programs
draw, the last one's log gets the name that was asked for, and each other its own.

Examples:
  ocaml-random record -- dune exec bin/main.exe
  ocaml-random record --log tests.trace -- dune test
  ocaml-random record -- ocaml script.ml
  ocaml-random record -- make -B run`;

const DUNE_LIMITS =
  'dune is made to build bytecode, outside _build: run the program with dune exec, and change a native build by (modes native) to (modes exe)';

function whyNoDraws(programsRan: boolean, ending: Ending, usedDune: boolean): string {
  if (usedDune && !programsRan && typeof ending === 'number')
    return ending === 0 ? DUNE_LIMITS : `The command failed before any. ${DUNE_LIMITS}`;
  if (ending !== 0) return 'The command failed or was stopped before any';
  if (programsRan)
    return 'The bytecode that ran never drew from Stdlib.Random: is the rest a native build?';
  return 'No bytecode was linked and then run. Most likely it is a native build, which needs ocaml-random trace, or it was built before, so clean first';
}

function summaryOf({ path, draws, process }: Written): string {
  const who = `${process?.isForked ? 'a fork of ' : ''}${process?.program}`;
  return `${draws} ${draws === 1 ? 'draw' : 'draws'} of ${who} in ${path}`;
}

async function recordIn(
  folder: string,
  toolchain: Toolchain,
  path: string,
  run: (env: NodeJS.ProcessEnv) => Promise<Ending>,
): Promise<Ending> {
  const workspace = prepareWorkspace(folder, toolchain);
  const ending = await run(workspace.env);
  const processes = processesIn(workspace.raw);
  const sources = new Sources(toolchain.ocamlc, workspace);
  for (const log of await writeLogs(path, toolchain.version, processes, sources)) {
    const why = whyNoDraws(processes.length > 0, ending, existsSync(workspace.build));
    report(log.process ? summaryOf(log) : `no draws in ${path}. ${why}`);
  }
  return ending;
}

async function record(words: string[], { log }: { log: string }): Promise<void> {
  checkLogPath(log);
  const toolchain = findToolchain();
  const runner = new Runner();
  const folder = mkdtempSync(join(realpathSync(tmpdir()), 'ocaml-random-'));
  const ending = await recordIn(folder, toolchain, log, (env) => runner.run(words, env)).finally(
    () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }),
  );
  runner.endAs(ending);
}

/** Adds `ocaml-random record`. */
export function addRecordCommand(program: Command): void {
  program
    .command('record')
    .description('run a command, and log every draw of the OCaml programs that it builds and runs')
    .usage('[--log <file>] -- <command...>')
    .argument('<command...>', 'what builds and runs the program, with OCaml 4.08 or later')
    .option('--log <file>', 'where the log goes', DEFAULT_LOG)
    .addHelpText('after', EXAMPLES)
    .action(record);
}
