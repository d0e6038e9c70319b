import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a program to its end and gives its standard output. Throws, with all it printed, if it fails. */
export function output(command, args, options) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 500_000,
    ...options,
  });
  if (status !== 0) throw new Error(`${command} failed: ${error ?? status}\n${stdout}\n${stderr}`);
  return stdout;
}

/** Runs ES module `code` in a new Node, where `ocaml-random` is the built package; parses its JSON. */
export const inNewNode = (code, flags = []) =>
  JSON.parse(output(process.execPath, [...flags, '--input-type=module', '--eval', code]));

/** A new folder that is removed after the current test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ocaml-random-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The path of a file in a scratch folder, which others may read. Without `content` it is missing. */
export function fileHolding(content, name = 'seed') {
  const path = join(scratchFolder(), name);
  if (content !== undefined) writeFileSync(path, content, { mode: 0o644 });
  return path;
}
