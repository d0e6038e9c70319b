import type { Outcomes, Value } from './calls.ts';

const MOST_ROWS = 20;
const FEWEST_EVEN_ROWS = 7n;
/** Past this, one result more in a row does not show. */
const LARGEST_UNEVEN_SPAN = 2000n;

interface Rows {
  labels: string[];
  /** How many results each row covers, where that differs. */
  sizes?: number[];
  rowOf(value: Value): number;
}

/** The most rows that share `span` equally, unless those are too few to show a shape. */
function rowCountFor(span: bigint): bigint {
  const most = BigInt(MOST_ROWS);
  if (span <= most) return span;
  for (let count = most; count >= FEWEST_EVEN_ROWS; count--) if (span % count === 0n) return count;
  return (span - 1n) / ((span - 1n) / most + 1n) + 1n;
}

/** Rows whose sizes differ by one at most. */
function integerRows(min: bigint, max: bigint): Rows {
  const span = max - min + 1n;
  const count = span > LARGEST_UNEVEN_SPAN ? BigInt(MOST_ROWS) : rowCountFor(span);
  const startOf = (row: number): bigint => min + (BigInt(row) * span + count - 1n) / count;
  const ends = Array.from({ length: Number(count) }, (_, row) => [
    startOf(row),
    startOf(row + 1) - 1n,
  ]);
  return {
    labels: ends.map(([first, last]) => (first === last ? `${first}` : `${first} .. ${last}`)),
    sizes: ends.map(([first, last]) => Number(last - first + 1n)),
    rowOf: (value) => Number(((BigInt(value) - min) * count) / span),
  };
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

/**
 * The lines of a bar chart of `count` results of `draw`, to fit in `columns`. A bar shows its count for each
 * result that it covers, so that a uniform draw looks flat.
 */
export function histogram(
  draw: () => Value,
  outcomes: Outcomes,
  count: number,
  columns: number,
): string[] {
  const { labels, sizes, rowOf } = rowsFor(outcomes);
  const counts = labels.map(() => 0);
  for (let i = 0; i < count; i++) counts[rowOf(draw())]++;

  const heights = counts.map((count, row) => count / (sizes?.[row] ?? 1));
  const highest = Math.max(...heights) || 1;
  const labelWidth = Math.max(...labels.map((label) => label.length));
  const countWidth = String(Math.max(...counts)).length;
  const barWidth = Math.max(10, columns - labelWidth - countWidth - 5);
  return labels.map((label, row) => {
    const bar = '█'.repeat(Math.round((heights[row] / highest) * barWidth));
    return `${label.padStart(labelWidth)}  ${String(counts[row]).padStart(countWidth)}  ${bar}`.trimEnd();
  });
}
