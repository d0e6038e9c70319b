/** One below `edge`, the edge itself, and one above it. */
export const around = (edge) =>
  typeof edge === 'bigint' ? [edge - 1n, edge, edge + 1n] : [edge - 1, edge, edge + 1];

/** The double below `edge`, the edge itself, and the double above it. The edge is 0 or more. */
export function doublesAround(edge) {
  if (edge === 0) return [-Number.MIN_VALUE, 0, Number.MIN_VALUE];
  const [bits] = new BigInt64Array(Float64Array.of(edge).buffer);
  return [...new Float64Array(BigInt64Array.from(around(bits)).buffer)];
}

/** A function that gives each of `first` in turn, and after those what `later` gives. */
export function startingWith(first, later) {
  let calls = 0;
  return (...args) => (calls < first.length ? first[calls++] : later(...args));
}
