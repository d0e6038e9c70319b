// The simulation, which knows nothing of where its tasks run.
import { Random } from 'ocaml-random';

const DARTS = 250_000;

/** What is sent to a worker: the seed and an index, and no state. */
export const TASKS = Array.from({ length: 16 }, (_, index) => ({ seed: 42, index }));

/** Counts the darts that land in the unit circle. The state belongs to the task, not the worker. */
export function throwDarts({ seed, index }, atHalfway) {
  const random = Random.State.make([seed, index]);
  let hits = 0;
  for (let i = 0; i < DARTS; i++) {
    if (i === DARTS / 2) atHalfway?.();
    const x = random.float();
    const y = random.float();
    if (x * x + y * y < 1) hits++;
  }
  return hits;
}

/** `hits` are in the order of the tasks, not of their finishing, which would matter for floats. */
export const estimatePi = (hits) => (4 * hits.reduce((a, b) => a + b)) / (TASKS.length * DARTS);
