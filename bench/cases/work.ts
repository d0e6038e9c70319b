// The shape of what is timed. Bounds vary from call to call, and every result is used.

/** One batch of `calls` calls. */
export interface Work {
  readonly calls: number;
  run(): unknown;
}

/** Set-ups by name. Each runs once, in a process or a copy of the code that is its own. */
export type Cases = Record<string, () => Work>;

/** The calls in a batch of quick ones. */
export const CALLS = 4096;

/** Bounds are data, as in most programs, so the compiler can drop no library's checks. */
export const BOUNDS: Int32Array = Int32Array.from(
  { length: CALLS },
  (_, i) => 6 + ((i * 7919) % CALLS),
);

/** Sums `draw(source, i)`. A case runs alone, so `draw` is inlined as in a user's own loop. */
export function summing<S>(source: S, draw: (source: S, i: number) => number): Work {
  return {
    calls: CALLS,
    run() {
      let sum = 0;
      for (let i = 0; i < CALLS; i++) sum += draw(source, i);
      return sum;
    },
  };
}

/** Times `once`, which gets a new number each time and counts as `calls` calls. */
export function repeating(once: (count: number) => unknown, calls = 1): Work {
  let count = 0;
  return { calls, run: () => once(count++) };
}

/** `cases`, with `prefix` before each name. */
export function named(prefix: string, cases: Cases): Cases {
  return Object.fromEntries(
    Object.entries(cases).map(([name, setUp]) => [`${prefix} ${name}`, setUp]),
  );
}

/** After a case's name: time only the first `COLD_CALLS` calls of a new process. */
export const COLD = ', first 2e7';
/** See `COLD`. */
export const COLD_CALLS = 2e7;

/** One side's nanoseconds a call in each round, and Benchmark.js's margin of error in percent. */
export interface Sampled {
  times: number[];
  margin?: number;
}
