import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Use } from '../../../../compat/porting/trace/notes.ts';
import type { Journal } from '../running/journal.ts';
import type { Frame } from '../running/raw.ts';
import type { Workspace } from '../running/workspace.ts';
import { compilationsIn, unseenIn } from './compilations.ts';
import { type Site, siteOf } from './operands.ts';
import { type Compilers, type Reason, Unit } from './unit.ts';
import { usesIn } from './uses.ts';

function remembered<T>(known: Map<string, T>, key: string, find: () => T): T {
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as T;
}

/** The user's own source files, as opposed to those of installed libraries. */
export class Sources {
  /** Whether the build compiled nothing through the stand-ins, so that its sources may not be found. */
  readonly wereBypassed: boolean;
  readonly #compilers: Compilers;
  readonly #compiled: Unit[];
  readonly #unseen: string[];
  readonly #folders: string[];
  /** The units that the build linked, in lower case. */
  readonly #linked: Set<string>;
  readonly #folderOfFile: Map<string, string | undefined> = new Map();
  readonly #loose: Map<string, Unit> = new Map();

  constructor(
    { ocamlc, version }: { ocamlc: string; version: string },
    { folder: scratch, build }: Workspace,
    { runs, compilerArguments }: Journal,
  ) {
    const objects = compilerArguments.filter((word) => word.endsWith('.cmo'));
    this.wereBypassed = runs.length === 0;
    this.#compilers = { ocamlc, version, scratch };
    this.#compiled = compilationsIn(runs).map((one) => new Unit(one, this.#compilers));
    this.#unseen = unseenIn(runs);
    this.#folders = [
      ...new Set([...runs.map(({ folder }) => folder), join(build, 'default'), process.cwd()]),
    ];
    this.#linked = new Set(objects.map((word) => basename(word, '.cmo').toLowerCase()));
  }

  /** Whether `frame` is in the user's code. */
  has({ file, name }: Frame): boolean {
    // The user may have a `list.ml` or a `src/random.ml`, as `Stdlib__List` and `Base__Random` do.
    const [unit] = name.toLowerCase().split('.');
    const isInstalled = unit.includes('__') && !this.#linked.has(unit);
    return !isInstalled && this.#folderOf(file) !== undefined;
  }

  /** The source that holds `frame`, which is in the user's code, and where. */
  find(frame: Frame): { unit: Unit; site: Site } | Reason {
    const among = (units: Unit[]): { unit: Unit; site: Site } | undefined => {
      for (const unit of units) {
        const site = typeof unit.nodes !== 'string' && siteOf(unit.nodes, frame);
        if (site) return { unit, site };
      }
      return undefined;
    };
    const found = among(this.#compiled);
    if (found) return found;
    const loose = this.#looseUnit(frame.file);
    if (typeof loose.nodes === 'string') return loose.nodes;
    return among([loose]) ?? `${frame.file} has no code on line ${frame.line}`;
  }

  /** What needs care in a port, in all the files that the command compiled. */
  uses(): Use[] {
    return usesIn(this.#compiled);
  }

  /** Why `uses` may lack some. */
  unread(): Reason[] {
    return [
      ...this.#compiled.map(({ nodes }) => nodes).filter((nodes) => typeof nodes === 'string'),
      ...this.#unseen.map((path) => `the command used ${path}, and compiled no source for it`),
    ];
  }

  /** A file that the build was not seen to compile, read by itself. */
  #looseUnit(input: string): Unit {
    const folder = this.#folderOf(input) as string;
    const compilation = { folder, input, name: '', flags: [], isScript: true };
    return remembered(this.#loose, input, () => new Unit(compilation, this.#compilers));
  }

  #folderOf(file: string): string | undefined {
    return remembered(this.#folderOfFile, file, () =>
      this.#folders.find((folder) => existsSync(resolve(folder, file))),
    );
  }
}
