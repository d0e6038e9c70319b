// Asks the user's compilers about one source. They write to a scratch folder alone.
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileNamed, lineDirective } from '../file-names.ts';
import type { Compilation } from './compilations.ts';
import { pathsGivenTo, withoutDirectives } from './directives.ts';
import { NativeOrder } from './native-order.ts';
import type { Node } from './nodes.ts';
import { nodesOf } from './syntax.ts';

/** The OCaml that built the program, and a folder for what it writes now. */
export interface Compilers {
  ocamlc: string;
  version: string;
  scratch: string;
}

/** Why a compiler gave no answer, in words that can follow "since". */
export type Reason = string;

const LONGEST_REASON = 200;
const QUIET = ['-w', '-a', '-alert', '-all', '-color', 'never'];

/** The temporary file that `-pp` writes. Its name stands in the tree, unless the preprocessor gives another. */
const PREPROCESSED = /(?<=\()\/[^(]*\/ocamlpp\w+(?=\[)/g;

/** The versions whose ocamlopt cannot stop before it calls the assembler. */
const NEEDS_ASSEMBLER = /^4\.(0\d|10)\./;

/** The error in what a compiler printed, on one line, and without the code that it quotes. */
function errorIn(printed: string): string {
  const line = /^File ".*", lines? (\d+)/m.exec(printed)?.[1];
  const error = /^(?:Error|Fatal error).*?: (.*(?:\n .*)*)/m.exec(printed)?.[1] ?? 'no message';
  const text = error.replace(/\s+/g, ' ').slice(0, LONGEST_REASON);
  return line ? `line ${line}: ${text}` : text;
}

/** One of the user's sources. */
export class Unit {
  readonly compilation: Compilation;
  /** Its path as the user knows it. dune gives a preprocessor's output a name of its own. */
  readonly file: string;
  readonly #compilers: Compilers;
  #nodes: Node[] | Reason | undefined;
  #nativeOrder: NativeOrder | Reason | undefined;

  constructor(compilation: Compilation, compilers: Compilers) {
    this.compilation = compilation;
    this.file = fileNamed(compilation.input).replace(/\.pp\.ml$/, '.ml');
    this.#compilers = compilers;
  }

  /** Its syntax, after any preprocessor. */
  get nodes(): Node[] | Reason {
    const flags = ['-stop-after', 'parsing', '-dparsetree'];
    this.#nodes ??= this.#ask(
      this.#compilers.ocamlc,
      'parse',
      flags,
      (tree) =>
        nodesOf(tree.replace(PREPROCESSED, () => this.file)) ??
        `this release cannot read the syntax tree of ${this.file}`,
    );
    return this.#nodes;
  }

  /** The order of its calls in a native build. */
  get nativeOrder(): NativeOrder | Reason {
    const { ocamlc, version } = this.#compilers;
    const ocamlopt = join(dirname(ocamlc), 'ocamlopt');
    // Without -S, it leaves an empty file among the user's temporary ones.
    const stop = NEEDS_ASSEMBLER.test(version) ? [] : ['-S', '-stop-after', 'scheduling'];
    this.#nativeOrder ??= existsSync(ocamlopt)
      ? this.#ask(ocamlopt, 'compile', ['-g', '-dsel', ...stop], (text) => new NativeOrder(text))
      : 'there is no ocamlopt beside ocamlc';
    return this.#nativeOrder;
  }

  #ask<T>(compiler: string, task: string, more: string[], read: (text: string) => T): T | Reason {
    const { folder: cwd, flags } = this.compilation;
    const failed = (why: string): Reason =>
      `${basename(compiler)} could not ${task} ${this.file} (${why})`;
    if (!existsSync(resolve(cwd, this.compilation.input))) return failed('it is no longer there');

    const own = mkdtempSync(join(this.#compilers.scratch, 'unit-'));
    const args = [...flags, ...more, ...QUIET, '-c', ...this.#inputsIn(own)];
    // OCaml does not quote the name of the file that it has a preprocessor write.
    const env = { ...process.env, TMPDIR: own.includes(' ') ? '/tmp' : own };
    const options = { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
    const { status, stderr, error } = spawnSync(compiler, args, options);
    return status === 0 ? read(stderr) : failed(error?.message ?? errorIn(stderr));
  }

  #inputsIn(own: string): string[] {
    const { folder, input, name, isScript } = this.compilation;
    if (!isScript) return ['-o', join(own, name), '-impl', input];

    const script = readFileSync(resolve(folder, input), 'latin1');
    const [mli, ml] = [join(own, 'script.mli'), join(own, 'script.ml')];
    // With an empty interface, a script's types may stay unknown, as they may in the toplevel.
    writeFileSync(mli, '');
    writeFileSync(ml, lineDirective(input));
    appendFileSync(ml, withoutDirectives(script), 'latin1');
    return [
      ...[own, ...pathsGivenTo(script, 'directory')].flatMap((path) => ['-I', path]),
      mli,
      ml,
    ];
  }
}
