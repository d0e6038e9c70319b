// Every case, and its timing in a page or an engine's shell.
import { DISTRIBUTION_CASES } from './distributions.ts';
import { DRAW_CASES } from './draws.ts';
import { MIXED_CASES } from './mixed.ts';
import { SECRET_CASES } from './secrets.ts';
import { SEQUENCE_CASES } from './sequences.ts';
import { STATE_CASES } from './states.ts';
import { STREAM_CASES } from './streams.ts';
import { CARD_CASES } from './whole/cards.ts';
import { CHUNK_CASES } from './whole/chunks.ts';
import { PARTICLE_CASES } from './whole/particles.ts';
import type { Cases, Work } from './work.ts';

/** The set-up of each case, by name. */
export const CASES: Cases = {
  ...CARD_CASES,
  ...PARTICLE_CASES,
  ...CHUNK_CASES,
  ...MIXED_CASES,
  ...STREAM_CASES,
  ...DRAW_CASES,
  ...STATE_CASES,
  ...SEQUENCE_CASES,
  ...DISTRIBUTION_CASES,
  ...SECRET_CASES,
};

/** The least time of one round. */
export const ROUND_MS = 8;
const WARM_UP_MS = 250;

const kept: unknown[] = [];

/** Runs `work` once, and keeps its result from the compiler. */
export function runOnce({ run }: Work): void {
  kept[0] = run();
}

/** The milliseconds that `work` takes to run `batches` times. */
export function time(work: Work, batches: number): number {
  const start = performance.now();
  for (let i = 0; i < batches; i++) runOnce(work);
  return performance.now() - start;
}

/** Runs `work` until it is compiled. Gives the count of batches that fills a round. */
export function warmUp(work: Work): number {
  let batches = 1;
  for (let spent = 0; spent < WARM_UP_MS; ) {
    const taken = time(work, batches);
    spent += taken;
    if (taken < ROUND_MS) batches *= 2;
  }
  return batches;
}

/** Sets up and warms the case `name`. Gives a function that times one round, in nanoseconds a call. */
export function prepare(name: string): () => number {
  const work = CASES[name]();
  const batches = warmUp(work);
  return () => (1e6 * time(work, batches)) / (batches * work.calls);
}
