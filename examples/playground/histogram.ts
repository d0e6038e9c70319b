// Counts draws for the charts.

const MOST_BARS = 40;
const FEWEST_EVEN_BARS = 12;

/** The draws in a bar, and its size as a share of the largest. */
export interface Bar {
  count: number;
  size: number;
}

/** The bars of a range, and the labels of its two ends, or one label if it is a single value. */
export interface Histogram {
  bars: Bar[];
  labels: string[];
}

/** The bar of each value, and how much of the range each bar covers. */
type Cut = [barOfEach: number[], widths: number[]];

/** A bar that covers one integer fewer is not lower for that. */
function barsOf([barOfEach, widths]: Cut): Bar[] {
  const counts = widths.map(() => 0);
  for (const bar of barOfEach) counts[bar]++;
  const densities = counts.map((count, bar) => count / widths[bar]);
  const highest = Math.max(...densities) || 1;
  return counts.map((count, bar) => ({ count, size: densities[bar] / highest }));
}

/** `offsets` are distances from the least value. */
function cutIntegers(offsets: number[]): Cut {
  const span = Math.max(...offsets) + 1;
  const counts = Array.from({ length: MOST_BARS - FEWEST_EVEN_BARS + 1 }, (_, i) => MOST_BARS - i);
  const bars =
    span <= MOST_BARS ? span : (counts.find((count) => span % count === 0) ?? MOST_BARS / 2);
  const startOf = (bar: number): number => Math.ceil((bar * span) / bars);
  return [
    offsets.map((offset) => Math.min(bars - 1, Math.floor((offset * bars) / span))),
    Array.from({ length: bars }, (_, bar) => startOf(bar + 1) - startOf(bar)),
  ];
}

/** As bigints, since neighbours above 2^53 are one `number`. */
function histogramOfIntegers(values: bigint[]): Histogram {
  const sorted = BigInt64Array.from(values).sort();
  const [min, max] = [sorted[0], sorted[sorted.length - 1]];
  const bars = barsOf(cutIntegers(values.map((value) => Number(value - min))));
  return { bars, labels: [...new Set([`${min}`, `${max}`])] };
}

function histogramOfFloats(values: number[]): Histogram {
  const [min, max] = [Math.min(...values), Math.max(...values)];
  if (min === max) return { bars: [{ count: values.length, size: 1 }], labels: [`${min}`] };
  // Halving first keeps the widest range finite.
  const scale = Number.isFinite(max - min) ? 1 : 0.5;
  const inBars = (from: number, to: number): number =>
    MOST_BARS * ((scale * to - scale * from) / (scale * max - scale * min));
  const barOfEach = values.map((value) => Math.min(MOST_BARS - 1, Math.floor(inBars(min, value))));

  /** With four digits, or as many more as bring it within a tenth of a bar. */
  function label(end: number, digits = 4): string {
    const rounded = Number(end.toPrecision(digits));
    return Math.abs(inBars(end, rounded)) < 0.1 ? `${rounded}` : label(end, digits + 1);
  }
  return { bars: barsOf([barOfEach, Array(MOST_BARS).fill(1)]), labels: [label(min), label(max)] };
}

/** The histogram of `values`, which are finite numbers or signed 64-bit bigints. */
export function histogramOf(values: (number | bigint)[]): Histogram {
  if (values.length === 0) return { bars: [], labels: [] };
  return values.every((value) => typeof value === 'bigint' || Number.isSafeInteger(value))
    ? histogramOfIntegers(values.map(BigInt))
    : histogramOfFloats(values as number[]);
}

/** A bar for each of `labels`, which are distinct and hold all of `drawn`. */
export function barsOfItems(drawn: string[], labels: string[]): Bar[] {
  const barOf = new Map(labels.map((label, bar) => [label, bar]));
  return barsOf([drawn.map((label) => barOf.get(label) as number), labels.map(() => 1)]);
}
