// Turns measurements into Markdown tables.

import type { Sampled } from './cases/work.ts';
import type { Row } from './rows.ts';

/** A row, with the samples of both sides in each of its starts. */
export interface Result extends Row {
  starts: Sampled[][];
}

function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** Our time and the peer's, in the round of `starts` whose ratio is the median. */
function middleRound(starts: Sampled[][]): number[] {
  const rounds = starts.flatMap(
    ([ours, peer]) => ours?.times.map((time, i) => [time, peer.times[i]]) ?? [],
  );
  return rounds.sort((a, b) => a[0] / a[1] - b[0] / b[1])[rounds.length >> 1] ?? [];
}

/** The median, over the rounds of `starts`, of our time over the peer's. NaN if there are none. */
export function ratioOf(starts: Sampled[][]): number {
  const [ours, peer] = middleRound(starts);
  return ours / peer;
}

/** The ratio of each start, from the least to the greatest. */
export function ratiosOfStarts({ starts }: Result): number[] {
  return starts.map((start) => ratioOf([start])).sort((a, b) => a - b);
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
  // With two digits, the quotient of two times could be 10% from their ratio.
  const shown = Number(nanoseconds.toPrecision(3));
  const step = Math.min(3, Math.max(0, Math.floor(Math.log10(shown) / 3)));
  return `${(shown / 1000 ** step).toPrecision(3)} ${['ns', 'µs', 'ms', 's'][step]}`;
}

/** The name of our case, with its runtime unless that is Node. */
export function titleOf({ runtime, ours }: Row): string {
  return runtime === 'Node' ? ours : `${runtime}: ${ours}`;
}

function timeOf({ starts }: Result, side: number): string {
  const margin = median(starts.flatMap((start) => start[side].margin ?? []));
  const time = duration(middleRound(starts)[side]);
  return margin >= 0 ? `${time} ± ${Math.ceil(margin)}%` : time;
}

const wasSkipped = ({ starts }: Result): boolean => starts[0].length === 0;

/** The times and the ratio of each result, and how far its starts lay apart. */
export function ratioTable(results: Result[]): string {
  const rows = results.map((result) => {
    if (wasSkipped(result))
      return [titleOf(result), '', result.peer, 'not installed', 'skipped', ''];
    const ratios = ratiosOfStarts(result);
    const range = `${rounded(Math.min(...ratios))} to ${rounded(Math.max(...ratios))}`;
    const ratio = rounded(ratioOf(result.starts));
    return [titleOf(result), timeOf(result, 0), result.peer, timeOf(result, 1), ratio, range];
  });
  return table(['Case', 'Time', 'Against', 'Time', 'Ratio', 'Starts'], rows);
}

/** Whether `row` times the same two cases as `other`, on the same runtime. */
export function isSameRow(row: Row, other: Row): boolean {
  return row.runtime === other.runtime && row.ours === other.ours && row.peer === other.peer;
}

/** The result of `row`. */
export function resultFor(results: Result[], row: Row): Result {
  return results.find((result) => isSameRow(result, row)) as Result;
}
