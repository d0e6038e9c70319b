import { CASES, callsIn } from './cases.js';

/** The median nanoseconds of one call of the case `name`, after a warm-up. */
export function measure(Benchmark, name) {
  const work = CASES[name]();
  const run = () => {
    globalThis.benchmarkResult = work();
  };
  for (const start = Date.now(); Date.now() - start < 150; ) run();

  const benchmark = new Benchmark(run, { minTime: 0.02, maxTime: 0.25, minSamples: 7 }).run();
  if (benchmark.error) throw benchmark.error;
  const samples = benchmark.stats.sample.toSorted((a, b) => a - b);
  return (samples[samples.length >> 1] * 1e9) / callsIn(work);
}
