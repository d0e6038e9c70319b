// Estimates pi on a pool of threads, with the same result for any number of them.
//   node examples/monte-carlo/main.js 4          on four workers
//   node examples/monte-carlo/main.js 4 --crash  a worker dies halfway through a task
import { Piscina } from 'piscina';

const TASKS = 16;
const DARTS = 250_000;

const threads = Number(process.argv[2] ?? 2);
const pool = new Piscina({
  filename: new URL('worker.js', import.meta.url).href,
  minThreads: threads,
  maxThreads: threads,
});

async function runTask(index) {
  const task = { seed: 42, index, darts: DARTS };
  try {
    return await pool.run({ ...task, crash: index === 5 && process.argv.includes('--crash') });
  } catch (error) {
    console.error(`Task ${index} runs again: ${error.message}`);
    return pool.run(task);
  }
}

// Summed in the order of the tasks, not of their finishing, which would matter for floats.
const hits = await Promise.all(Array.from({ length: TASKS }, (_, index) => runTask(index)));
console.log(`pi is about ${(4 * hits.reduce((a, b) => a + b)) / (TASKS * DARTS)}`);
await pool.destroy();
