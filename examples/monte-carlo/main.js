// Estimates pi on a pool of threads, with the same result for any number of them.
//   node examples/monte-carlo/main.js 4          on four workers
//   node examples/monte-carlo/main.js 4 --crash  a worker dies halfway through a task
import { Piscina } from 'piscina';
import { estimatePi, TASKS } from './darts.js';

const threads = Number(process.argv[2] ?? 2);
const pool = new Piscina({
  filename: new URL('worker.js', import.meta.url).href,
  minThreads: threads,
  maxThreads: threads,
});

async function runTask(task) {
  try {
    return await pool.run({ ...task, crash: task.index === 5 && process.argv.includes('--crash') });
  } catch (error) {
    console.error(`Task ${task.index} runs again: ${error.message}`);
    return pool.run(task);
  }
}

console.log(`pi is about ${estimatePi(await Promise.all(TASKS.map(runTask)))}`);
await pool.destroy();
