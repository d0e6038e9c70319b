import type { Outcomes, Value } from './calls.ts';

const MOST_ROWS = 20;

interface Rows {
  labels: string[];
  rowOf(value: Value): number;
}

/** Rows of equal width, so that a uniform draw looks flat; only the last may be narrower. */
function integerRows(min: bigint, max: bigint): Rows {
  const span = max - min + 1n;
  const width = (span - 1n) / BigInt(MOST_ROWS) + 1n;
  const labels: string[] = [];
  for (let first = min; first <= max; first += width) {
    const last = first + width - 1n < max ? first + width - 1n : max;
    labels.push(first === last ? `${first}` : `${first} .. ${last}`);
  }
  return { labels, rowOf: (value) => Number((BigInt(value) - min) / width) };
}

function floatRows(bound: number): Rows {
  if (bound === 0) return { labels: ['0'], rowOf: () => 0 };
  const edge = (row: number): number => Number(((row / MOST_ROWS) * bound).toPrecision(6));
  return {
    labels: Array.from({ length: MOST_ROWS }, (_, row) => `${edge(row)} .. ${edge(row + 1)}`),
    rowOf: (value) => Math.min(MOST_ROWS - 1, Math.floor((Number(value) / bound) * MOST_ROWS)),
  };
}

function rowsFor(outcomes: Outcomes): Rows {
  if (outcomes === 'booleans') return { labels: ['false', 'true'], rowOf: Number };
  return 'bound' in outcomes ? floatRows(outcomes.bound) : integerRows(outcomes.min, outcomes.max);
}

/** The lines of a bar chart of `count` results of `draw`, to fit in `columns`. */
export function histogram(
  draw: () => Value,
  outcomes: Outcomes,
  count: number,
  columns: number,
): string[] {
  const { labels, rowOf } = rowsFor(outcomes);
  const counts = labels.map(() => 0);
  for (let i = 0; i < count; i++) counts[rowOf(draw())]++;

  const most = Math.max(1, ...counts);
  const labelWidth = Math.max(...labels.map((label) => label.length));
  const countWidth = String(most).length;
  const barWidth = Math.max(10, columns - labelWidth - countWidth - 5);
  return labels.map((label, row) => {
    const bar = '█'.repeat(Math.round((counts[row] / most) * barWidth));
    return `${label.padStart(labelWidth)}  ${String(counts[row]).padStart(countWidth)}  ${bar}`.trimEnd();
  });
}
