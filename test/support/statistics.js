/** Pearson's statistic for `counts` against `shares`, which default to equal ones. */
export function chiSquare(counts, shares = counts.map(() => 1)) {
  const sum = (list) => list.reduce((a, b) => a + b, 0);
  const scale = sum(counts) / sum(shares);
  return sum(counts.map((count, i) => (count - shares[i] * scale) ** 2 / (shares[i] * scale)));
}

/** What a fair sample over `cells` exceeds about once in 10,000 (Wilson and Hilferty). */
export function chiSquareLimit(cells) {
  const variance = 2 / (9 * (cells - 1));
  return (cells - 1) * (1 - variance + 3.72 * Math.sqrt(variance)) ** 3;
}

/** How often each distinct result of `draw` comes in `count` calls. */
export function tally(count, draw) {
  const counts = new Map();
  for (let i = 0; i < count; i++) {
    const key = draw();
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** Whether `count` calls of `draw` give exactly `cells` distinct results, about equally often. */
export function isUniform(cells, count, draw) {
  const counts = [...tally(count, draw).values()];
  return counts.length === cells && chiSquare(counts) < chiSquareLimit(cells);
}
