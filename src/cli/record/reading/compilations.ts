// Works out from the compiler's arguments which sources a build compiled, and how.
import { existsSync, readFileSync } from 'node:fs';
import { basename, isAbsolute, resolve } from 'node:path';
import type { Run } from '../running/journal.ts';
import { pathsGivenTo } from './directives.ts';

/** How one source was compiled, or run by the toplevel. */
export interface Compilation {
  folder: string;
  /** The source as the compiler was given it. That may be a preprocessor's output. */
  input: string;
  /** The name of its object file, without the extension. */
  name: string;
  /** The options that decide how it is read and what it means. */
  flags: string[];
  isScript: boolean;
}

const KEPT_WITH_VALUE = /^-(I|H|open|pp|ppx|intf-suffix|cmi-file|keywords)$/;
const KEPT =
  /^-(absname|no-alias-deps|no-app-funct|noassert|nolabels|nopervasives|nostdlib|opaque|rectypes|thread|unboxed-types|unsafe|unsafe-string)$/;

const stemOf = (path: string): string => basename(path).replace(/\.[^.]*$/, '');

function compilationsOf({ folder, args, isToplevel }: Run): Compilation[] {
  const flags = args.filter(
    (word, i) => KEPT.test(word) || KEPT_WITH_VALUE.test(word) || KEPT_WITH_VALUE.test(args[i - 1]),
  );
  const inputs = args.filter(
    (word, i) => args[i - 1] === '-impl' || (word.endsWith('.ml') && !flags.includes(word)),
  );
  const object = args.find((word, i) => args[i - 1] === '-o' && word.endsWith('.cmo'));
  // What follows a script is its own arguments.
  return (isToplevel ? inputs.slice(0, 1) : inputs).map((input) => ({
    folder,
    input,
    name: stemOf(object ?? input),
    flags,
    isScript: isToplevel,
  }));
}

/** The last compilation of each source in `runs`. A source comes after those that it depends on. */
export function compilationsIn(runs: Run[]): Compilation[] {
  const all = runs.flatMap(compilationsOf);
  return [...new Map(all.map((one) => [resolve(one.folder, one.input), one])).values()];
}

/** The files that the scripts of `run` load, or else its own arguments do. */
function loadedBy(run: Run): string[] {
  const scripts = compilationsOf(run)
    .filter(({ isScript }) => isScript)
    .map(({ folder, input }) => resolve(folder, input))
    .filter(existsSync);
  return [
    ...run.args.filter((word, i) => /\.cm[oa]$/.test(word) || /^-args0?$/.test(run.args[i - 1])),
    ...scripts.flatMap((path) =>
      pathsGivenTo(readFileSync(path, 'utf8'), 'load', 'load_rec', 'use', 'mod_use'),
    ),
  ];
}

/** The files of the project that `runs` took in, and whose sources they were not seen to compile. */
export function unseenIn(runs: Run[]): string[] {
  const outputs = runs.flatMap(({ args }) => args.filter((_, i) => args[i - 1] === '-o'));
  const made = new Set([
    ...outputs.map((path) => basename(path)),
    ...compilationsIn(runs).map(({ name }) => `${name}.cmo`),
  ]);
  // An installed library is named by its full path, or found in another folder.
  const own = runs.flatMap((run) =>
    loadedBy(run).filter((path) => !isAbsolute(path) && existsSync(resolve(run.folder, path))),
  );
  return [...new Set(own)].filter((path) => !made.has(basename(path)));
}
