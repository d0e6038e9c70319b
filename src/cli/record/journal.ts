// Reads what the stand-ins noted: lines of a kind, and for most a tab and a value.
import { readFileSync } from 'node:fs';

/** What a build did. Each list has its distinct values, in the order in which they were met. */
export interface Journal {
  /** The last OCaml that was set up to record, if any was. */
  toolchain?: { ocamlc: string; version: string };
  /** Where the compiler or the toplevel ran, and with which arguments. */
  folders: string[];
  compilerArguments: string[];
  /** The arguments of `ocamlbuild`. */
  targets: string[];
  hasCompileError: boolean;
}

/** The journal at `path`. The command must have ended. */
export function readJournal(path: string): Journal {
  const lines = readFileSync(path, 'utf8').split('\n');
  const valuesOf = (kind: string): string[] =>
    lines.filter((line) => line.startsWith(`${kind}\t`)).map((line) => line.slice(kind.length + 1));
  const distinct = (kind: string): string[] => [...new Set(valuesOf(kind))];
  const [ocamlc, version] = ['ocamlc', 'version'].map((kind) => valuesOf(kind).at(-1));
  return {
    toolchain: ocamlc && version ? { ocamlc, version } : undefined,
    folders: distinct('folder'),
    compilerArguments: distinct('argument'),
    targets: distinct('target'),
    hasCompileError: lines.includes('failure'),
  };
}
