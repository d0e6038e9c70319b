// The few figures that lead the README and the manual.
import { COLD } from './cases/work.ts';
import { type Result, ratioFor, rounded, table } from './report.ts';
import { ENGINES } from './rows.ts';
import { bundleOf } from './size.ts';

/** Our case, and its work in words. Each is measured as it ships, on Node and in Chromium. */
const IN_PROGRAMS: Record<string, string> = {
  'card game': 'playouts of a card game',
  particles: 'a particle simulation, with a stream for each task',
  'world chunks': 'a generator of world chunks',
  'mixed: shuffle': '`shuffle` of 1,000, in a mixed program',
  'mixed: choice': '`choice`, in a mixed program',
  'mixed: chance': '`chance`, in a mixed program',
  'mixed: normal': '`normal`, in a mixed program',
  'mixed: weighted': '`weighted` of 8, in a mixed program',
};

/** Our case on Node, its work and its peer in words, and the peer's case if it has several. */
const ALONE: [ours: string, work: string, against: string, peer?: string][] = [
  [`Random int${COLD}`, '`int`, first 2 × 10^7 of a process', 'pure-rand'],
  ['Random int', '`int`', 'a pasted mulberry32', 'mulberry32 int'],
  ['Fortuna generateInto 1 MiB', '1 MiB from `Fortuna`', '`randomFillSync`'],
  ['Random copy and draw', '`copy()` and a draw', 'seeding alea and a draw'],
  ['Random make from three', '`State.make([seed, x, y])` and a draw', 'the same'],
  ['streams at and draw', '`world.at(x, y)` and a draw', 'the same'],
];

const shown = (ratio: number): string => (ratio > 0 ? rounded(ratio) : 'skipped');

/** Whole programs, and helpers as such programs leave them. */
export function programsTable(results: Result[]): string {
  const rows = Object.entries(IN_PROGRAMS).map(([ours, work]) => [
    work,
    shown(ratioFor(results, 'Node, bundled', ours)),
    shown(ratioFor(results, 'Chromium', ours)),
  ]);
  return table(['Work', 'Node', 'Chromium'], rows);
}

/** Each engine's single draws, and its size. */
export function enginesTable(results: Result[]): string {
  const columns = (['Node', 'Chromium'] as const).flatMap((runtime) =>
    ['int', 'float'].map((work) => ({ runtime, work })),
  );
  const rows = ENGINES.map((engine) => [
    `\`${engine}\``,
    ...columns.map(({ runtime, work }) => shown(ratioFor(results, runtime, `${engine} ${work}`))),
    `${(bundleOf(engine).bytes / 1000).toFixed(1)} kB`,
  ]);
  return table(
    [
      'One call in a loop',
      ...columns.map(({ runtime, work }) => `\`${work}\`, ${runtime}`),
      'Gzipped size',
    ],
    rows,
  );
}

/** Other calls, each by itself on Node. */
export function aloneTable(results: Result[]): string {
  const rows = ALONE.map(([ours, work, against, peer]) => [
    work,
    against,
    shown(ratioFor(results, 'Node', ours, peer)),
  ]);
  return table(['One call in a loop, on Node', 'Against', 'Ratio'], rows);
}
