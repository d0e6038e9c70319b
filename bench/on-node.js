// Times a case in a process of its own. A peer that is not installed gives `undefined`.
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PIPE_WRITERS = {
  'ocaml-random bytes | head': `"${process.execPath}" dist/cli.js bytes --quiet`,
  'openssl enc | head': `openssl enc -aes-256-ctr -K ${'0'.repeat(64)} -iv ${'0'.repeat(32)} -in /dev/zero`,
  '/dev/urandom | head': 'cat /dev/urandom',
};

const printed = (command, ...args) => Number(execFileSync(command, args, { encoding: 'utf8' }));

function timePipe(writer) {
  if (spawnSync('sh', ['-c', `${writer} | head -c 1`]).stdout?.length !== 1) return undefined;
  const start = performance.now();
  spawnSync('sh', ['-c', `${writer} | head -c ${2 ** 31} > /dev/null`]);
  return (performance.now() - start) * 1e6;
}

let ocamlFolder;

function compiledOCaml(file) {
  if (!ocamlFolder) {
    ocamlFolder = mkdtempSync(join(tmpdir(), 'ocaml-random-bench-'));
    process.on('exit', () => rmSync(ocamlFolder, { recursive: true }));
    copyFileSync('bench/peer.ml', join(ocamlFolder, 'peer.ml'));
    const options = { cwd: ocamlFolder };
    spawnSync('ocamlopt', ['-O3', 'peer.ml', '-o', 'peer'], options);
    spawnSync('ocamlc', ['peer.ml', '-o', 'peer.byte'], options);
    spawnSync('js_of_ocaml', ['--opt', '3', 'peer.byte', '-o', 'peer.cjs'], options);
  }
  const path = join(ocamlFolder, file);
  return existsSync(path) ? path : undefined;
}

/** The nanoseconds of one call of the case `name`. */
export function timeOnNode(name) {
  if (PIPE_WRITERS[name]) return timePipe(PIPE_WRITERS[name]);
  const work = name.split(' ').at(-1);
  if (name.startsWith('native OCaml')) {
    const program = compiledOCaml('peer');
    return program && printed(program, work);
  }
  if (name.startsWith('js_of_ocaml')) {
    const script = compiledOCaml('peer.cjs');
    return script && printed(process.execPath, script, work);
  }
  return printed(process.execPath, 'bench/run-case.js', name);
}
