// Turns measurements into Markdown tables and an SVG chart.

import type { Sampled } from './cases/work.ts';
import { ENGINES, type Row } from './rows.ts';
import type { Runtime } from './turns.ts';

/** A row, with the samples of both sides in each of its starts. */
export interface Result extends Row {
  starts: Sampled[][];
}

const RUNTIMES: Runtime[] = ['Node', 'Chromium', 'Firefox', 'JavaScriptCore'];
const COLOURS: string[] = ['#d9730d', '#1f6feb', '#6e7781'];

function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** The median, over the rounds of `starts`, of our time over the peer's. */
export function ratioOf(starts: Sampled[][]): number {
  return median(
    starts.flatMap(([ours, peer]) => ours?.times.map((time, i) => time / peer.times[i]) ?? []),
  );
}

/** `value` to two significant digits. */
export function rounded(value: number): string {
  return value >= 10 ? `${Number(value.toPrecision(2))}` : value.toPrecision(2);
}

/** A Markdown table. */
export function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n');
}

function duration(nanoseconds: number): string {
  const step = Math.min(3, Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${rounded(nanoseconds / 1000 ** step)} ${['ns', 'µs', 'ms', 's'][step]}`;
}

/** The name of our case, with its runtime unless that is Node. */
export function titleOf({ runtime, ours }: Row): string {
  return runtime === 'Node' ? ours : `${runtime}: ${ours}`;
}

function timeOf({ starts }: Result, side: number): string {
  const margin = median(starts.flatMap((start) => start[side].margin ?? []));
  const time = duration(median(starts.flatMap((start) => start[side].times)));
  return margin >= 0 ? `${time} ± ${Math.ceil(margin)}%` : time;
}

const wasSkipped = ({ starts }: Result): boolean => starts[0].length === 0;

/** The times and the ratio of each result, and how far its starts lay apart. */
export function ratioTable(results: Result[]): string {
  const rows = results.map((result) => {
    if (wasSkipped(result))
      return [titleOf(result), '', result.peer, 'not installed', 'skipped', ''];
    const ratios = result.starts.map((start) => ratioOf([start]));
    const range = `${rounded(Math.min(...ratios))} to ${rounded(Math.max(...ratios))}`;
    const ratio = rounded(ratioOf(result.starts));
    return [titleOf(result), timeOf(result, 0), result.peer, timeOf(result, 1), ratio, range];
  });
  return table(['Case', 'Time', 'Against', 'Time', 'Ratio', 'Starts'], rows);
}

/** The ratio of our case `ours` on `runtime`, against the first peer that it has or against `peer`. */
export function ratioFor(results: Result[], runtime: Runtime, ours: string, peer?: string): number {
  const found = results.find(
    (one) => one.runtime === runtime && one.ours === ours && one.peer === (peer ?? one.peer),
  );
  return ratioOf(found?.starts ?? []);
}

/** Bars of each engine's ratio to pure-rand: a panel for `int` and for `float`, a group for each runtime. */
export function chart(results: Result[]): string {
  const panels = ['int', 'float'].map((work, panel) => {
    const ratios = RUNTIMES.map((runtime) =>
      ENGINES.map((engine) => ratioFor(results, runtime, `${engine} ${work}`) || 0),
    );
    const [left, scale] = [120 + 290 * panel, 230 / Math.max(1, ...ratios.flat())];
    const bars = ratios.flatMap((group, row) =>
      group.map((ratio, i) => {
        const [y, width] = [76 + 58 * row + 16 * i, Math.round(ratio * scale)];
        return `<rect x="${left}" y="${y}" width="${width}" height="14" fill="${COLOURS[i]}"/>
<text x="${left + width + 4}" y="${y + 12}" stroke="#fff" stroke-width="4" paint-order="stroke">${ratio ? rounded(ratio) : 'skipped'}</text>`;
      }),
    );
    return `<text x="${left}" y="66" font-weight="bold">${work}</text>
<path d="M${Math.round(left + scale)} 72v230" stroke="#000" stroke-dasharray="3"/>\n${bars.join('\n')}`;
  });
  const labels = RUNTIMES.map(
    (name, row) => `<text x="110" y="${104 + 58 * row}" text-anchor="end">${name}</text>`,
  );
  const legend = ENGINES.map(
    (name, i) => `<text x="${120 + 80 * i}" y="44" fill="${COLOURS[i]}">■ ${name}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 312" font-family="sans-serif" font-size="12">
<rect width="700" height="312" fill="#fff"/>
<text x="120" y="22" font-size="14" font-weight="bold">Our time divided by pure-rand's (dashed). Shorter is faster.</text>
${[...legend, ...labels, ...panels].join('\n')}
</svg>
`;
}
