import type { Command } from 'commander';
import { decoded } from '../../../compat/porting/trace/lines.ts';
import { Log } from '../../../compat/porting/trace/log.ts';
import { fileChunks } from '../file-chunks.ts';
import { Output, writeLines } from '../output.ts';
import { DEFAULT_LOG } from '../trace/ocaml-calls.ts';
import { explanationOf } from './report.ts';

function explain(path: string): Promise<void> {
  const log = new Log(`explain: ${path}`, decoded(fileChunks(path)));
  return writeLines(Output.standard(), explanationOf(log));
}

/** Adds `ocaml-random explain`. */
export function addExplainCommand(program: Command): void {
  program
    .command('explain')
    .description(
      'say what a port needs to know of a log: the engine, the seeding and the order of the draws',
    )
    .argument('[log]', 'the file from record or trace', DEFAULT_LOG)
    .action(explain);
}
