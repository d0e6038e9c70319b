// The few figures that the README shows.
import {
  isSameRow,
  type Result,
  ratioOf,
  ratiosOfStarts,
  resultFor,
  rounded,
  table,
} from './report.ts';
import { ENGINES, type Row, SECTIONS } from './rows.ts';
import { bundleOf } from './size.ts';
import type { Runtime } from './turns.ts';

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

const DRAW_COLUMNS = (['Node', 'Chromium'] as const).flatMap((runtime) =>
  ['int', 'float'].map((work) => ({ runtime, work })),
);

function rowOf(runtime: Runtime, ours: string, peer?: string): Row {
  return Object.values(SECTIONS)
    .flat()
    .find((row) => isSameRow(row, { runtime, ours, peer: peer ?? row.peer })) as Row;
}

/** The row of one draw of `engine`, beside pure-rand's. */
export const drawRow = (runtime: Runtime, engine: string, work: string): Row =>
  rowOf(runtime, `${engine} ${work}`, `pure-rand ${work}`);

const programRows = (ours: string): Row[] => [
  rowOf('Node, bundled', ours),
  rowOf('Chromium', ours),
];
const engineRows = (engine: string): Row[] =>
  DRAW_COLUMNS.map(({ runtime, work }) => drawRow(runtime, engine, work));

const HEADLINES: Row[] = [
  ...Object.keys(IN_PROGRAMS).flatMap(programRows),
  ...ENGINES.flatMap(engineRows),
];

/** Whether the README shows `row`. */
export const isHeadline = (row: Row): boolean => HEADLINES.some((one) => isSameRow(one, row));

/** The ratio of `row`, with the range of the middle half of its starts if that is wider than 15%. */
function shown(results: Result[], row: Row): string {
  const result = resultFor(results, row);
  const ratio = ratioOf(result.starts);
  if (!(ratio > 0)) return 'skipped';
  const ratios = ratiosOfStarts(result);
  const quarter = ratios.length >> 2;
  const [low, high] = [ratios[quarter], ratios[ratios.length - 1 - quarter]];
  return rounded(ratio) + (high > 1.15 * low ? ` (${rounded(low)} to ${rounded(high)})` : '');
}

/** Whole programs, and helpers as such programs leave them. */
export function programsTable(results: Result[]): string {
  const rows = Object.entries(IN_PROGRAMS).map(([ours, work]) => [
    work,
    ...programRows(ours).map((row) => shown(results, row)),
  ]);
  return table(['Work', 'Node', 'Chromium'], rows);
}

/** Each engine's single draws, and its size. */
export function enginesTable(results: Result[]): string {
  const rows = ENGINES.map((engine) => [
    `\`${engine}\``,
    ...engineRows(engine).map((row) => shown(results, row)),
    `${(bundleOf(engine).bytes / 1000).toFixed(1)} kB`,
  ]);
  const columns = DRAW_COLUMNS.map(({ runtime, work }) => `\`${work}\`, ${runtime}`);
  return table(['One call in a loop', ...columns, 'Gzipped size'], rows);
}
