// Times one case in a process of its own: `node bench/built/imported.js NAME SAMPLES`. With no input it
// never waits for a turn, so `--cpu-prof` can profile it.
import { readSync, writeSync } from 'node:fs';
import Benchmark from 'benchmark';
import { CASES, ROUND_MS, runOnce, time, warmUp } from './index.ts';
import { COLD, COLD_CALLS, type Sampled } from './work.ts';

const [name, samples] = process.argv.slice(2);

/** Tells the benchmark that the turn is over, and blocks until the next. */
function waitForTurn(): void {
  writeSync(1, '\n');
  readSync(0, new Uint8Array(1));
}

function sampled(): Sampled {
  const work = CASES[name]();
  const benchmark = new Benchmark(() => runOnce(work), {
    initCount: warmUp(work),
    minSamples: Number(samples),
    minTime: ROUND_MS / 1000,
    // Stops it at `minSamples`.
    maxTime: Number.NEGATIVE_INFINITY,
    onStart: waitForTurn,
    onCycle: waitForTurn,
  });
  benchmark.run();
  if (benchmark.error) throw benchmark.error;
  const { sample, rme } = benchmark.stats;
  return { times: sample.map((seconds) => (1e9 * seconds) / work.calls), margin: rme };
}

/** What is timed here happens once in a process, so there is nothing to sample. */
function cold(): Sampled {
  const work = CASES[name.slice(0, -COLD.length)]();
  return { times: [(1e6 * time(work, COLD_CALLS / work.calls)) / COLD_CALLS] };
}

writeSync(1, `${JSON.stringify(name.endsWith(COLD) ? cold() : sampled())}\n`);
