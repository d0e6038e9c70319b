// Writes a log for each process that drew.
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { LOG_END, LOG_TITLE, NOTES } from '../../../../compat/porting/trace/format.ts';
import { decoded } from '../../../../compat/porting/trace/lines.ts';
import { systemFailure, UsageError } from '../../errors.ts';
import { fileChunks } from '../../file-chunks.ts';
import { Output, writeLines } from '../../output.ts';
import type { Sources } from '../reading/sources.ts';
import type { Process } from '../running/raw.ts';
import { hasDraws, headerOf, type Line, linesFor } from './convert.ts';

/** A log that was written. Without a `process`, nothing drew. */
export interface Written {
  path: string;
  draws: number;
  process?: Process;
}

function holdsSomethingElse(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return stats?.isDirectory() ?? false;
  const [start = ''] = decoded(fileChunks(path, 256));
  return start !== '' && !start.trimStart().startsWith(LOG_TITLE);
}

/** Throws, before the command has spent its time, unless a log may be written to `path`. */
export function checkLogPath(path: string): void {
  if (path === '' || holdsSomethingElse(path)) {
    throw new UsageError(
      `--log: expected a new file or an earlier log, got ${JSON.stringify(path)}`,
    );
  }
  try {
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw systemFailure(`cannot write to ${path}`, error);
  }
}

/** `path` with the name of `process` before its extension, and a number if that is `taken`. */
function pathFor(path: string, { program, isForked }: Process, taken: Written[]): string {
  const extension = extname(path);
  const name = program.replace(/\.\w+$/, '') + (isForked ? '-fork' : '');
  const stem = `${path.slice(0, path.length - extension.length)}.${name}`;
  for (let number = 1; ; number++) {
    const own = `${stem}${number > 1 ? `-${number}` : ''}${extension}`;
    if (!taken.some((log) => log.path === own) && !holdsSomethingElse(own)) return own;
  }
}

async function write(path: string, version: string, lines: Iterable<Line>): Promise<number> {
  let draws = 0;
  function* texts(): Generator<string> {
    yield headerOf(version);
    for (const { text, isDraw } of lines) {
      if (isDraw) draws++;
      yield text;
    }
  }
  const output = Output.file(path, true);
  await writeLines(output, texts());
  output.close();
  return draws;
}

/**
 * Writes the logs. `path` gets that of the last program to start, since a build runs its own first, and
 * is the last in the result. If nothing drew, it gets one that says why, so that no earlier log is taken for it.
 */
export async function writeLogs(
  path: string,
  version: string,
  processes: Process[],
  sources: Sources,
  whyNoDraws: () => string,
): Promise<Written[]> {
  const drawing = processes.filter((process) => hasDraws(process, sources));
  const main = drawing.filter(({ isForked }) => !isForked).at(-1) ?? drawing[0];
  if (!main) {
    const lines = [{ text: `${NOTES.noDraws} ${whyNoDraws()}` }, { text: LOG_END }];
    return [{ path, draws: await write(path, version, lines) }];
  }

  const written: Written[] = [];
  for (const process of [...drawing.filter((other) => other !== main), main]) {
    const own = process === main ? path : pathFor(path, process, written);
    written.push({
      path: own,
      process,
      draws: await write(own, version, linesFor(process, sources)),
    });
  }
  return written;
}
