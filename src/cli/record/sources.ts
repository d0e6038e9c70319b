import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Journal } from './journal.ts';
import type { Frame } from './raw.ts';
import { Syntax } from './syntax.ts';
import { runOcamlc } from './toolchain.ts';
import type { Workspace } from './workspace.ts';

function remembered<T>(known: Map<string, T>, key: string, find: () => T): T {
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as T;
}

/** The user's own source files, as opposed to those of installed libraries. */
export class Sources {
  readonly #ocamlc: string;
  readonly #scratch: string;
  readonly #folders: string[];
  /** The units that the build compiled, in lower case. */
  readonly #units: Set<string>;
  readonly #paths: Map<string, string | undefined> = new Map();
  readonly #syntaxes: Map<string, Syntax> = new Map();

  constructor(
    ocamlc: string,
    { folder, build }: Workspace,
    { folders, compilerArguments }: Journal,
  ) {
    const objects = compilerArguments.filter((word) => word.endsWith('.cmo'));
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

  /** The expressions of one of the user's files. It has none if it needs a preprocessor to be read. */
  syntaxOf(file: string): Syntax {
    return remembered(this.#syntaxes, file, () => {
      try {
        const source = readFileSync(this.#pathOf(file) as string, 'latin1');
        // Only the toplevel takes a script's directives.
        const plain = source.replace(/^#[a-z!].*/gm, (line) => ' '.repeat(line.length));
        writeFileSync(join(this.#scratch, 'parsed.ml'), plain, 'latin1');
        const args = ['-stop-after', 'parsing', '-dparsetree', '-c', 'parsed.ml'];
        return new Syntax(runOcamlc(this.#ocamlc, args, this.#scratch));
      } catch {
        return new Syntax('');
      }
    });
  }

  #pathOf(file: string): string | undefined {
    return remembered(this.#paths, file, () =>
      this.#folders.map((folder) => resolve(folder, file)).find((path) => existsSync(path)),
    );
  }
}
