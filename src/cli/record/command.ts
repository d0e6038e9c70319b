import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { Command } from 'commander';
import { Output, writeLines } from '../output.ts';
import { report } from '../standard-streams.ts';
import { DEFAULT_LOG } from '../trace/ocaml-calls.ts';
import { Sources } from './reading/sources.ts';
import { readJournal } from './running/journal.ts';
import { processesIn } from './running/raw.ts';
import { type Ending, Runner } from './running/run.ts';
import { assignments } from './running/scripts.ts';
import { standInSettings } from './running/stand-ins.ts';
import { findToolchain } from './running/toolchain.ts';
import { prepareWorkspace, type Workspace, workspaceIn } from './running/workspace.ts';
import { checkLogPath, type Written, writeLogs } from './writing/logs.ts';
import { whyNoDraws } from './writing/no-draws.ts';

const EXAMPLES = `
The program is built as bytecode, and none of its files is edited. If several programs
draw, the last one's log gets the name that was asked for, and each other its own.

Examples:
  ocaml-random record -- dune exec bin/main.exe
  ocaml-random record -- opam exec -- dune exec bin/main.exe
  ocaml-random record --log tests.trace -- dune test
  ocaml-random record -- ocaml script.ml
  ocaml-random record -- make -B run`;

function summaryOf({ path, draws, process }: Written): string {
  const who = `${process?.isForked ? 'a fork of ' : ''}${process?.program}`;
  return `${draws} ${draws === 1 ? 'draw' : 'draws'} of ${who} in ${path}`;
}

async function recordIn(
  workspace: Workspace,
  path: string,
  run: (env: NodeJS.ProcessEnv) => Promise<Ending>,
): Promise<Ending> {
  const ending = await run({
    ...process.env,
    ...prepareWorkspace(workspace),
    ...standInSettings(workspace),
  });
  const journal = readJournal(workspace.journal);
  // If opam brought no OCaml either, this throws and says what is missing.
  const toolchain = journal.toolchain ?? findToolchain((process.env.PATH ?? '').split(delimiter));
  const processes = processesIn(workspace.raw);
  const sources = new Sources(toolchain, workspace, journal);
  const why = (): string => whyNoDraws(processes.length > 0, ending, journal, workspace);
  for (const log of await writeLogs(path, toolchain.version, processes, sources, why)) {
    report(log.process ? summaryOf(log) : `no draws in ${path}. ${why()}`);
  }
  return ending;
}

/** What stand-ins/enter.sh asks for. */
function printSettings(folder: string): Promise<void> {
  const settings = assignments(standInSettings(workspaceIn(folder)));
  return writeLines(
    Output.standard(),
    settings.map((setting) => `export ${setting}`),
  );
}

async function record(words: string[], { log }: { log: string }): Promise<void> {
  if (process.platform === 'win32') {
    throw new Error(
      'record: it needs a POSIX system, and does not run on Windows. Run it in WSL, or build the program with the module that ocaml-random trace prints',
    );
  }
  checkLogPath(log);
  const runner = new Runner();
  const folder = mkdtempSync(join(realpathSync(tmpdir()), 'ocaml-random-'));
  const ending = await recordIn(workspaceIn(folder), log, (env) => runner.run(words, env)).finally(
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
  program.command('enter-recording <folder>', { hidden: true }).action(printSettings);
}
