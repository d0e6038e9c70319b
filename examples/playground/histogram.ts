import type { Value } from './catalogue.ts';

const MOST_BARS = 40;

/** The counts in bars of equal width, and the labels of the two ends. */
export interface Histogram {
  counts: number[];
  ends: [string, string];
}

/** The histogram of the finite `values`. The bars of integers each cover as many, but for the last. */
export function histogramOf(values: Value[]): Histogram {
  const numbers = values.map(Number).filter(Number.isFinite);
  if (numbers.length === 0) return { counts: [], ends: ['', ''] };
  const isBoolean = typeof values[0] === 'boolean';
  const [min, max] = isBoolean ? [0, 1] : [Math.min(...numbers), Math.max(...numbers)];

  // Dividing first keeps the widest range finite.
  const share = max / MOST_BARS - min / MOST_BARS;
  const whole = numbers.every(Number.isSafeInteger);
  const width = whole ? Math.ceil((max - min + 1) / MOST_BARS) : share || 1;
  const barOf = (value: number): number =>
    Math.min(
      MOST_BARS - 1,
      Math.floor(whole ? (value - min) / width : value / width - min / width),
    );
  const counts: number[] = Array(barOf(max) + 1).fill(0);
  for (const value of numbers) counts[barOf(value)]++;

  const label = (end: number): string => `${whole ? end : Number(end.toPrecision(4))}`;
  return { counts, ends: isBoolean ? ['false', 'true'] : [label(min), label(max)] };
}
