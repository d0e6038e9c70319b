import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { ROOT } from './processes.js';

export const CLI = join(ROOT, 'dist/cli.js');

/** The built command, for use in a shell line. */
export const IN_SHELL = `"${process.execPath}" "${CLI}"`;

const wordsOf = (line, more) => [CLI, ...line.split(' ').filter(Boolean), ...more];

/** Runs the built command with the words of `line`, then `more`, which may hold spaces. */
export function command(line, ...more) {
  const { status, stdout, stderr } = spawnSync(process.execPath, wordsOf(line, more), {
    maxBuffer: 2 ** 26,
    timeout: 30_000,
  });
  return { status, stdout, stderr: stderr.toString() };
}

/** What a successful, silent run writes. */
export function bytesPrinted(line, ...more) {
  const { status, stdout, stderr } = command(line, ...more);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

export const linesPrinted = (...args) =>
  bytesPrinted(...args)
    .toString()
    .split('\n')
    .slice(0, -1);

/** Checks for the exit code, no data, and one line that holds `why`. */
export function expectFailure({ status, stdout, stderr }, code, why) {
  expect(stderr).toMatch(/^ocaml-random: .+\n$/);
  expect(stderr).toContain(why);
  expect([status, stdout.length]).toEqual([code, 0]);
}

/** Starts the command. `finished` gives its exit code or fatal signal, and standard error. */
export function start(line, ...more) {
  const child = spawn(process.execPath, wordsOf(line, more));
  onTestFinished(() => child.kill('SIGKILL'));
  const errors = child.stderr.setEncoding('utf8').toArray();
  const finished = once(child, 'exit').then(async ([code, signal]) => ({
    status: code ?? signal,
    stderr: (await errors).join(''),
  }));
  return { child, finished };
}
