// Prints the time of one case: `node bench/run-case.js 'Random int'`. Add `--cpu-prof` to profile it.
import Benchmark from 'benchmark';
import { measure } from './measure.js';

console.log(measure(Benchmark, process.argv[2]));
