// Reads what the stand-ins noted: lines of a kind, and for most a tab and a value.
import { readFileSync } from 'node:fs';

/** One run of the compiler or of the toplevel. */
export interface Run {
  folder: string;
  args: string[];
  isToplevel: boolean;
}

/** What a build did. Each list of words has its distinct values, in the order in which they were met. */
export interface Journal {
  /** The last OCaml that was set up to record, if any was. */
  toolchain?: { ocamlc: string; version: string };
  runs: Run[];
  /** The arguments of all those runs. */
  compilerArguments: string[];
  /** The arguments of `ocamlbuild`. */
  targets: string[];
  hasCompileError: boolean;
}

const valuesOf = (lines: string[], kind: string): string[] =>
  lines.filter((line) => line.startsWith(`${kind}\t`)).map((line) => line.slice(kind.length + 1));

/** A run's lines stand together, and start with its folder. */
function runsIn(text: string): Run[] {
  return text.split(/^(?=folder\t)/m).flatMap((part) => {
    const lines = part.split('\n');
    const [args, isToplevel] = [valuesOf(lines, 'argument'), lines.includes('toplevel')];
    return valuesOf(lines, 'folder').map((folder) => ({ folder, args, isToplevel }));
  });
}

/** The journal at `path`. The command must have ended. */
export function readJournal(path: string): Journal {
  const text = readFileSync(path, 'utf8');
  const lines = text.split('\n');
  const distinct = (kind: string): string[] => [...new Set(valuesOf(lines, kind))];
  const [ocamlc, version] = ['ocamlc', 'version'].map((kind) => valuesOf(lines, kind).at(-1));
  return {
    toolchain: ocamlc && version ? { ocamlc, version } : undefined,
    runs: runsIn(text),
    compilerArguments: distinct('argument'),
    targets: distinct('target'),
    hasCompileError: lines.includes('failure'),
  };
}
