import type { Value } from './catalogue.ts';

const MOST_BARS = 40;
const FEWEST_EVEN_BARS = 12;

/** The draws in each bar, its height as a share of the highest, and the labels of the two ends, or of every bar. */
export interface Histogram {
  bars: { count: number; height: number }[];
  labels: string[];
}

/** How the range is cut: the relative size of each bar, and the bar of a value. */
type Cut = [sizes: number[], barOf: (value: number) => number];

function cutIntegers(min: number, max: number): Cut {
  const span = max - min + 1;
  const counts = Array.from({ length: MOST_BARS - FEWEST_EVEN_BARS + 1 }, (_, i) => MOST_BARS - i);
  const bars =
    span <= MOST_BARS ? span : (counts.find((count) => span % count === 0) ?? MOST_BARS / 2);
  const startOf = (bar: number): number => Math.ceil((bar * span) / bars);
  return [
    Array.from({ length: bars }, (_, bar) => startOf(bar + 1) - startOf(bar)),
    (value) => Math.min(bars - 1, Math.floor(((value - min) * bars) / span)),
  ];
}

function cutFloats(min: number, max: number): Cut {
  // Dividing first keeps the widest range finite.
  const width = max / MOST_BARS - min / MOST_BARS || 1;
  const barOf = (value: number): number =>
    Math.min(MOST_BARS - 1, Math.floor(value / width - min / width));
  return [Array(barOf(max) + 1).fill(1), barOf];
}

/** How often each item comes first, in the order of `items`. */
export function histogramOfItems(values: Value[], items: unknown[]): Histogram {
  const labels = [...new Set(items.map(String))].slice(0, MOST_BARS);
  const firsts = values.map((value) => String(Array.isArray(value) ? value[0] : value));
  const counts = labels.map((label) => firsts.filter((first) => first === label).length);
  const highest = Math.max(1, ...counts);
  return { bars: counts.map((count) => ({ count, height: count / highest })), labels };
}

/** The histogram of the finite `values`. A bar that covers one integer fewer is not lower for that. */
export function histogramOf(values: Value[]): Histogram {
  const numbers = values
    .map((value) => Number(Array.isArray(value) ? value[0] : value))
    .filter(Number.isFinite);
  if (numbers.length === 0) return { bars: [], labels: ['', ''] };
  const isBoolean = typeof values[0] === 'boolean';
  const [min, max] = isBoolean ? [0, 1] : [Math.min(...numbers), Math.max(...numbers)];

  const whole = numbers.every(Number.isSafeInteger);
  const [sizes, barOf] = (whole ? cutIntegers : cutFloats)(min, max);
  const counts = sizes.map(() => 0);
  for (const value of numbers) counts[barOf(value)]++;
  const highest = Math.max(...counts.map((count, bar) => count / sizes[bar]));
  const bars = counts.map((count, bar) => ({ count, height: count / sizes[bar] / highest }));

  const label = (end: number): string => `${whole ? end : Number(end.toPrecision(4))}`;
  return { bars, labels: isBoolean ? ['false', 'true'] : [label(min), label(max)] };
}
