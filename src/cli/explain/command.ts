import { statSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { Command } from 'commander';
import { decoded } from '../../../compat/porting/trace/lines.ts';
import { Log } from '../../../compat/porting/trace/log.ts';
import { ifSupported } from '../../platform/node-builtins.ts';
import { counted, fileChunks } from '../file-chunks.ts';
import { Output, writeLines } from '../output.ts';
import { Progress } from '../progress.ts';
import { DEFAULT_LOG } from '../trace/ocaml-calls.ts';
import { explanationOf } from './report.ts';

/** Shows its progress on a terminal. */
function explanationAt(path: string): string[] {
  let bytesRead = 0;
  // A pipe has no size, and `fileChunks` reports a file that cannot be read.
  const size = ifSupported(() => statSync(path).size) || Number.POSITIVE_INFINITY;
  const progress = new Progress(() => bytesRead, size);
  const chunks = counted(fileChunks(path), (bytes) => {
    bytesRead += bytes;
    if (isatty(2)) progress.update();
  });
  try {
    return explanationOf(new Log(`explain: ${path}`, decoded(chunks)));
  } finally {
    progress.hide();
  }
}

const explain = (path: string): Promise<void> => writeLines(Output.standard(), explanationAt(path));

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
