// Puts scripts on the PATH ahead of OCaml's tools, and has the compiler link the recorder.
import { createHash } from 'node:crypto';
import {
  appendFileSync,
  existsSync,
  mkdtempSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { recorderUnit } from './recorder-unit.ts';
import { writeScript } from './scripts.ts';
import DUNE from './stand-ins/dune.sh';
import NOTE_RUN from './stand-ins/note-run.sh';
import OCAML from './stand-ins/ocaml.sh';
import OCAMLBUILD from './stand-ins/ocamlbuild.sh';
import OCAMLC from './stand-ins/ocamlc.sh';
import OPAM from './stand-ins/opam.sh';
import { findProgram, findToolchain, runOcamlc, type Toolchain } from './toolchain.ts';
import type { Workspace } from './workspace.ts';

/** `script` with the function of note-run.sh after its first line. */
const noting = (script: string): string => script.replace('\n', () => `\n${NOTE_RUN}`);

const SCRIPTS: Record<string, string> = {
  dune: DUNE,
  ocaml: noting(OCAML),
  ocamlbuild: OCAMLBUILD,
  opam: OPAM,
};

/** dune looks for these beside `ocamlc`. It builds bytecode since `ocamlopt` is not among them. */
const LINKED_TOOLS: string[] = ['ocamldep', 'ocamllex', 'ocamlmklib', 'ocamlobjinfo', 'ocamlyacc'];

const RECORDER = 'recorder.cma';

function compileRecorder(bin: string, { ocamlc, release, unixFlags }: Toolchain): void {
  const source = 'ocaml_random_recorder.ml';
  writeFileSync(join(bin, source), recorderUnit(release));
  // Without -g, so that its own frames have no places.
  runOcamlc(ocamlc, ['-a', '-linkall', '-w', '-a', ...unixFlags, source, '-o', RECORDER], bin);
}

/** Fills `bin` for the tools in `path`. Without a `toolchain`, only opam has a stand-in. */
function writeTools(
  bin: string,
  path: string[],
  workspace: Workspace,
  toolchain?: Toolchain,
): void {
  const { ocamlc = '' } = toolchain ?? {};
  const shared = { WORKSPACE: workspace.folder, JOURNAL: workspace.journal, OCAMLC: ocamlc };
  for (const name of toolchain ? Object.keys(SCRIPTS) : ['opam']) {
    const real = findProgram(name, path);
    if (real) writeScript(join(bin, name), SCRIPTS[name], { ...shared, REAL: real });
  }
  if (!toolchain) return;
  for (const name of ['ocamlc', 'ocamlc.opt'])
    writeScript(join(bin, name), noting(OCAMLC), { ...shared, REAL: ocamlc });
  for (const name of LINKED_TOOLS) {
    const tool = join(dirname(ocamlc), name);
    if (existsSync(tool)) symlinkSync(tool, join(bin, name));
  }
  compileRecorder(bin, toolchain);
}

/** The folder of stand-ins for `path`. It is made once, since dune builds anew if the compiler's path changes. */
function binFor(path: string[], workspace: Workspace, toolchain?: Toolchain): string {
  const digest = createHash('sha256')
    .update([...new Set(path)].join())
    .digest('hex');
  const bin = join(workspace.folder, `bin-${digest.slice(0, 12)}`);
  if (existsSync(bin)) return bin;
  const draft = mkdtempSync(`${bin}-`);
  writeTools(draft, path, workspace, toolchain);
  try {
    renameSync(draft, bin);
  } catch (error) {
    // Another job of `make -j` may have been quicker.
    if (!existsSync(bin)) throw error;
  }
  return bin;
}

/** The user's OCAMLPARAM after our own settings. A first `|` makes that the separator, for paths with commas. */
function compilerSettings(bin: string, { folder }: Workspace): string {
  const given = process.env.OCAMLPARAM || '_';
  const settings = /^[:|; ,]/.test(given) ? given.slice(1).split(given[0]) : given.split(',');
  const theirs = settings.filter((setting) => !setting.startsWith(`cma=${folder}`));
  return ['', `cma=${join(bin, RECORDER)}`, 'g=1', ...theirs].join('|');
}

/**
 * The settings under which the OCaml that is first on the PATH records. If there is none of 4.08 or later, they
 * wait for opam to bring one. Throws an `Error` if there is no opam either, or if the recorder does not compile.
 */
export function standInSettings(workspace: Workspace): Record<string, string> {
  const path = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.startsWith(workspace.folder));
  const withFirst = (bin: string): string => [bin, ...path].join(delimiter);
  let toolchain: Toolchain;
  try {
    toolchain = findToolchain(path);
  } catch (error) {
    if (!findProgram('opam', path)) throw error;
    return { PATH: withFirst(binFor(path, workspace)) };
  }
  const bin = binFor(path, workspace, toolchain);
  appendFileSync(workspace.journal, `ocamlc\t${toolchain.ocamlc}\nversion\t${toolchain.version}\n`);
  return { PATH: withFirst(bin), OCAMLPARAM: compilerSettings(bin, workspace) };
}
