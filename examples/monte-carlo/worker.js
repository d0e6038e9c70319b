import { Random } from 'ocaml-random';

/** Counts the darts that land in the unit circle. The state belongs to the task, not the worker. */
export default function throwDarts({ seed, index, darts, crash }) {
  const random = Random.State.make([seed, index]);
  let hits = 0;
  for (let i = 0; i < darts; i++) {
    if (crash && i === darts / 2) process.exit(1);
    const x = random.float();
    const y = random.float();
    if (x * x + y * y < 1) hits++;
  }
  return hits;
}
