import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Use } from '../../../compat/porting/trace/notes.ts';
import { ifSupported } from '../../platform/node-builtins.ts';
import type { Journal } from './journal.ts';
import type { Frame } from './raw.ts';
import { Syntax } from './syntax.ts';
import { runOcamlc } from './toolchain.ts';
import { usesIn } from './uses.ts';
import type { Workspace } from './workspace.ts';

/** A first line such as `#!/usr/bin/env ocaml`, and phrases such as `#load "str.cma";;`. */
const DIRECTIVES = /^#!.*|^( *#[a-z_]+ *(".*?"|\w*) *;;)+/gm;

function remembered<T>(known: Map<string, T>, key: string, find: () => T): T {
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as T;
}

/** The user's own source files, as opposed to those of installed libraries. */
export class Sources {
  readonly isOCaml4: boolean;
  /** Whether the build compiled nothing through the stand-ins, so that its sources may not be found. */
  readonly wereBypassed: boolean;
  readonly #ocamlc: string;
  readonly #compiled: string[];
  readonly #scratch: string;
  readonly #folders: string[];
  /** The units that the build compiled, in lower case. */
  readonly #units: Set<string>;
  readonly #paths: Map<string, string | undefined> = new Map();
  readonly #syntaxes: Map<string, Syntax | undefined> = new Map();

  constructor(
    { ocamlc, version }: { ocamlc: string; version: string },
    { folder, build }: Workspace,
    { folders, compilerArguments }: Journal,
  ) {
    const objects = compilerArguments.filter((word) => word.endsWith('.cmo'));
    // dune gives the compiler a preprocessor's output, under a name of its own.
    const files = compilerArguments.map((word) =>
      word.replace(/^(\.\/)+/, '').replace(/\.pp\.ml$/, '.ml'),
    );
    this.#compiled = [...new Set(files)].filter((file) => file.endsWith('.ml')).sort();
    this.isOCaml4 = version.startsWith('4.');
    this.wereBypassed = folders.length === 0;
    this.#ocamlc = ocamlc;
    this.#scratch = folder;
    this.#folders = [...folders, join(build, 'default'), process.cwd()];
    this.#units = new Set(objects.map((word) => basename(word, '.cmo').toLowerCase()));
  }

  /** Whether `frame` is in the user's code. */
  has({ file, name }: Frame): boolean {
    // The user may have a `list.ml` or a `src/random.ml`, as `Stdlib__List` and `Base__Random` do.
    const [unit] = name.toLowerCase().split('.');
    const isInstalled = unit.includes('__') && !this.#units.has(unit);
    return !isInstalled && this.#pathOf(file) !== undefined;
  }

  /** The expressions of one of the user's files, unless it needs a preprocessor to be read. */
  syntaxOf(file: string): Syntax | undefined {
    return remembered(this.#syntaxes, file, () =>
      ifSupported(() => {
        // Only the toplevel takes a script's directives.
        const plain = this.#textOf(file).replace(DIRECTIVES, (text) => ' '.repeat(text.length));
        writeFileSync(join(this.#scratch, 'parsed.ml'), plain, 'latin1');
        const args = ['-stop-after', 'parsing', '-dparsetree', '-c', 'parsed.ml'];
        return new Syntax(runOcamlc(this.#ocamlc, args, this.#scratch));
      }),
    );
  }

  /** What needs care in a port, in all the files that the command compiled. */
  uses(): Use[] {
    return this.#compiled.flatMap((file) => {
      const syntax = this.syntaxOf(file);
      return syntax ? usesIn(file, this.#textOf(file), syntax) : [];
    });
  }

  #textOf(file: string): string {
    return readFileSync(this.#pathOf(file) as string, 'latin1');
  }

  #pathOf(file: string): string | undefined {
    return remembered(this.#paths, file, () =>
      this.#folders.map((folder) => resolve(folder, file)).find((path) => existsSync(path)),
    );
  }
}
