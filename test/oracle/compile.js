// Compiles and runs OCaml programs with the tools on the PATH.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { output, scratchFolder } from '../support/processes.js';
import { needs, onPath } from '../support/tools.js';

/** The version of the OCaml on the PATH, and the same as 413 for 4.13. */
export const VERSION = onPath('ocaml') && output('ocaml', ['-vnum']).trim();
export const RELEASE = VERSION?.split('.', 2).reduce((major, minor) => 100 * major + Number(minor));

/** A new folder that holds `files`. */
export function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Compiles `files`, in order, and gives the program's path. */
export function compile(context, files, compiler = 'ocamlopt', flags = ['-g']) {
  needs(context, compiler, onPath(compiler));
  const cwd = folderWith(files);
  output(compiler, [...flags, ...Object.keys(files), '-o', 'program'], { cwd });
  return join(cwd, 'program');
}

/** The same for `code` that uses Base, which the compiler beside ocamlfind has built. */
export function compileWithBase(context, code) {
  const ocamlfind = onPath('ocamlfind');
  needs(context, 'Base', ocamlfind && spawnSync(ocamlfind, ['query', 'base']).status === 0);
  const cwd = folderWith({ 'main.ml': code });
  const env = { ...process.env, PATH: dirname(ocamlfind) + delimiter + process.env.PATH };
  const flags = ['-package', 'base', '-linkpkg', '-w', '-a', '-o', 'program'];
  output(ocamlfind, ['ocamlopt', ...flags, 'main.ml'], { cwd, env });
  return join(cwd, 'program');
}
