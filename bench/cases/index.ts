// What runs inside a timed process or page. `node --cpu-prof` on its build profiles a case.
import { DISTRIBUTION_CASES } from './distributions.ts';
import { DRAW_CASES } from './draws.ts';
import { SECRET_CASES } from './secrets.ts';
import { SEQUENCE_CASES } from './sequences.ts';
import type { Cases } from './work.ts';

const CASES: Cases = { ...DRAW_CASES, ...SEQUENCE_CASES, ...DISTRIBUTION_CASES, ...SECRET_CASES };

const WARM_UP_MS = 250;
const ROUND_MS = 8;

/** Sets up and warms the case `name`. Gives a function that times one round, in nanoseconds a call. */
export function prepare(name: string): () => number {
  const { calls, run } = CASES[name]();
  const kept: unknown[] = [];
  function time(batches: number): number {
    const start = performance.now();
    for (let i = 0; i < batches; i++) kept[0] = run();
    return performance.now() - start;
  }
  let batches = 1;
  for (let spent = 0; spent < WARM_UP_MS; ) {
    const taken = time(batches);
    spent += taken;
    if (taken < ROUND_MS) batches *= 2;
  }
  return () => (1e6 * time(batches)) / (batches * calls);
}

// Started by the benchmark on Node, it times a round whenever it is asked.
if (globalThis.process?.send) {
  const round = prepare(process.argv[2]);
  process.on('message', () => process.send?.(round()));
}
