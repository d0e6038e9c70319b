// The cases that are whole programs: pipes, and OCaml's own Random.
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, existsSync } from 'node:fs';

const PIPE_WRITERS: Record<string, string> = {
  'ocaml-random bytes | head': `"${process.execPath}" dist/cli.js bytes --quiet`,
  'openssl enc | head': `openssl enc -aes-256-ctr -K ${'0'.repeat(64)} -iv ${'0'.repeat(32)} -in /dev/zero`,
  '/dev/urandom | head': 'cat /dev/urandom',
};

type Timer = { round(): number };

function pipeTimer(writer: string): Timer | undefined {
  if (spawnSync('sh', ['-c', `${writer} | head -c 1`]).stdout?.length !== 1) return undefined;
  return {
    round() {
      const start = performance.now();
      spawnSync('sh', ['-c', `${writer} | head -c ${2 ** 31} > /dev/null`]);
      return (performance.now() - start) * 1e6;
    },
  };
}

function ocamlTimer(name: string): Timer | undefined {
  const cwd = 'bench/built';
  const native = name.startsWith('native');
  const program = `${cwd}/${native ? 'peer' : 'peer.cjs'}`;
  if (!existsSync(program)) {
    copyFileSync('bench/peer.ml', `${cwd}/peer.ml`);
    spawnSync('ocamlopt', ['-O3', 'peer.ml', '-o', 'peer'], { cwd });
    spawnSync('ocamlc', ['peer.ml', '-o', 'peer.byte'], { cwd });
    spawnSync('js_of_ocaml', ['--opt', '3', 'peer.byte', '-o', 'peer.cjs'], { cwd });
  }
  if (!existsSync(program)) return undefined;
  const [command, ...args] = [
    ...(native ? [] : [process.execPath]),
    program,
    ...name.split(' ').slice(-1),
  ];
  return { round: () => Number(execFileSync(command, args, { encoding: 'utf8' })) };
}

/** Whether the case `name` is one of these. */
export function isProgram(name: string): boolean {
  return name in PIPE_WRITERS || /^(native OCaml|js_of_ocaml)/.test(name);
}

/** What times the case `name`, in nanoseconds, unless its program is not installed. */
export function programTimer(name: string): Timer | undefined {
  return name in PIPE_WRITERS ? pipeTimer(PIPE_WRITERS[name]) : ocamlTimer(name);
}
