// How the time of `ocaml-random record` grows with the size of a source. Ten times the source should take at most
// 12 times as long. It needs OCaml. Run it with: npm run build:code && npx tsx bench/record.ts
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const [SMALL, LARGE] = [1000, 10_000];
const MOST_RATIO = 12;
const ROUNDS = 3;

/** A source of `lines` lines with half as many draws, of which each two are a swap. */
function source(lines: number): string {
  const part = (i: number): string => `let f${i} x =
  let first = Random.int ${i + 2} - Random.int 9 in
  first + x
let () = ignore (f${i} 1)\n`;
  return Array.from({ length: lines / 4 }, (_, i) => part(i)).join('');
}

/** The processor time of one recording, with that of its compilers. A busy machine changes it little. */
function secondsFor(lines: number): number {
  const cwd = mkdtempSync(join(tmpdir(), 'ocaml-random-bench-'));
  try {
    writeFileSync(join(cwd, 'main.ml'), source(lines));
    const line = `"$0" "$1" record -- sh -c 'ocamlc main.ml && ./a.out' && times`;
    const printed = execFileSync('sh', ['-c', line, process.execPath, CLI], { cwd, stdio: 'pipe' });
    const swaps = readFileSync(join(cwd, 'ocaml-random.trace'), 'utf8').match(/^right-to-left/gm);
    if (swaps?.length !== lines / 4) throw new Error(`record found ${swaps?.length} swaps`);
    const times = Array.from(`${printed}`.matchAll(/(\d+)m([\d.]+)s/g));
    return times.reduce((sum, [, minutes, seconds]) => sum + 60 * +minutes + +seconds, 0);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const rounds = Array.from({ length: ROUNDS }, () => [secondsFor(SMALL), secondsFor(LARGE)]);
const [small, large] = rounds.sort(([a, b], [c, d]) => b / a - d / c)[(ROUNDS - 1) / 2];
const ratio = large / small;
console.log(
  `${SMALL} lines: ${small.toFixed(2)} s. ${LARGE} lines: ${large.toFixed(2)} s. Ratio: ${ratio.toFixed(1)}, of at most ${MOST_RATIO}.`,
);
process.exitCode = ratio <= MOST_RATIO ? 0 : 1;
