// A scratch folder with the recorder and stand-ins for OCaml's tools, and the environment that brings
// them into any build.
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { recorderUnit } from './recorder-unit.ts';
import { onPath, runOcamlc, type Toolchain } from './toolchain.ts';

/** What lies in the scratch folder. */
export interface Workspace {
  folder: string;
  /** The folder of the raw logs. */
  raw: string;
  /** The folder that stands in for `_build`. */
  build: string;
  /** A file with a line for the folder of each run of `ocamlc`, and for each of its arguments. */
  compilations: string;
  env: NodeJS.ProcessEnv;
}

/** What starts the line of a folder in `compilations`. */
export const FOLDER_MARK = 'in ';

/** dune looks for these beside `ocamlc`. It builds bytecode since `ocamlopt` is not among them. */
const LINKED_TOOLS: string[] = ['ocamldep', 'ocamllex', 'ocamlmklib', 'ocamlobjinfo', 'ocamlyacc'];

const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

function ocamlcScript(ocamlc: string, compilations: string): string {
  return String.raw`#!/bin/sh
printf '%s\n' "${FOLDER_MARK}$PWD" "$@" >> ${quoted(compilations)}
# -output-complete-exe drops the places, and -custom links the same C code.
for word do
  shift
  [ "$word" = -output-complete-exe ] && word=-custom
  set -- "$@" "$word"
done
# OCaml 5 does not quote the name of the C file that it makes for -custom.
case $TMPDIR in *" "*) export TMPDIR=/tmp ;; esac
exec ${quoted(ocamlc)} "$@"
`;
}

/** The toplevel has no place for a call that ends a phrase, so a script is compiled if it can be. */
function ocamlScript(ocaml: string, ocamlc: string, folder: string): string {
  return String.raw`#!/bin/sh
own=${quoted(folder)}/script-$$
compile() {
  mkdir "$own" && : > "$own/script.mli" &&
  { echo 'let () = Sys.argv.(0) <- Sys.getenv "OCAML_RANDOM_SCRIPT";;'
    printf '# 1 "%s"\n' "$1"
    LC_ALL=C sed '1s/^#!.*//' < "$1"
  } > "$own/script.ml" &&
  (cd "$own" && ${quoted(ocamlc)} -w -a script.mli script.ml -o script)
}
if [ -f "$1" ] && compile "$1" < /dev/null > /dev/null 2>&1; then
  export OCAML_RANDOM_SCRIPT="$1"
  shift
  exec "$own/script" "$@"
fi
exec ${quoted(ocaml)} "$@"
`;
}

/** Keeps dune from promoting files into the project, and `dune exec` from leaving a temporary folder. */
function duneScript(dune: string, folder: string): string {
  return `#!/bin/sh
case " $* " in
  *" --auto-promote "* | *" --disable-promotion "*) ;;
  " build "* | " exec "* | " runtest "* | " test "*)
    command=$1
    shift
    set -- "$command" --disable-promotion "$@" ;;
esac
TMPDIR=${quoted(folder)} exec ${quoted(dune)} "$@"
`;
}

function writeTools(bin: string, ocamlc: string, workspace: Omit<Workspace, 'env'>): void {
  const write = (name: string, text: string): void =>
    writeFileSync(join(bin, name), text, { mode: 0o755 });
  mkdirSync(bin);
  for (const name of ['ocamlc', 'ocamlc.opt']) {
    write(name, ocamlcScript(ocamlc, workspace.compilations));
  }
  const ocaml = onPath('ocaml');
  if (ocaml) write('ocaml', ocamlScript(ocaml, ocamlc, workspace.folder));
  const dune = onPath('dune');
  if (dune) write('dune', duneScript(dune, workspace.folder));
  for (const name of LINKED_TOOLS) {
    const tool = join(dirname(ocamlc), name);
    if (existsSync(tool)) symlinkSync(tool, join(bin, name));
  }
}

/** The user's OCAMLPARAM after our own settings. A first `|` makes that the separator, for paths with commas. */
function compilerSettings(recorder: string): string {
  const given = process.env.OCAMLPARAM || '_';
  const theirs = /^[:|; ,]/.test(given) ? given.slice(1).split(given[0]) : given.split(',');
  return ['', `cma=${recorder}`, 'g=1', ...theirs].join('|');
}

/** Fills the empty `folder`. Throws an `Error` if the recorder does not compile. */
export function prepareWorkspace(folder: string, toolchain: Toolchain): Workspace {
  const { ocamlc, release, unixLibrary } = toolchain;
  const [bin, raw, build, compilations, recorder] = [
    'bin',
    'raw',
    'build',
    'compilations',
    'recorder.cma',
  ].map((name) => join(folder, name));
  const paths = { folder, raw, build, compilations };
  mkdirSync(raw);
  writeFileSync(compilations, '');
  writeTools(bin, ocamlc, paths);

  // Without -g, so that its own frames have no places.
  const source = 'ocaml_random_recorder.ml';
  const unix = ['-dllib', `-l${unixLibrary}`, '-cclib', `-l${unixLibrary}`];
  writeFileSync(join(folder, source), recorderUnit(release));
  runOcamlc(ocamlc, ['-a', '-linkall', '-w', '-a', ...unix, source, '-o', recorder], folder);

  const env = {
    ...process.env,
    PATH: bin + delimiter + process.env.PATH,
    OCAMLPARAM: compilerSettings(recorder),
    OCAML_RANDOM_RECORD: raw,
    // dune does not know that OCAMLPARAM changes what it builds, so nothing of that may be kept.
    DUNE_BUILD_DIR: build,
    DUNE_CACHE: 'disabled',
  };
  return { ...paths, env };
}
