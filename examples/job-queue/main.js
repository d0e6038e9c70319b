// The Monte Carlo example on BullMQ and Redis: `npm run example:queue`.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Queue, QueueEvents } from 'bullmq';
import { estimatePi, TASKS, throwDarts } from '../monte-carlo/darts.js';
import { startRedis } from './redis.js';

const { connection, stop } = await startRedis();

/** Runs every task on `count` worker processes. The one that first takes task `fatal` is killed in it. */
async function onQueue(name, count, fatal) {
  const queue = new Queue(name, { connection });
  const events = new QueueEvents(name, { connection });
  const workers = Array.from({ length: count }, () =>
    fork(new URL('worker.js', import.meta.url), [JSON.stringify({ name, connection })]),
  );
  await Promise.all([events.waitUntilReady(), ...workers.map((worker) => once(worker, 'message'))]);

  const jobs = await queue.addBulk(
    TASKS.map((task) => ({ name: 'darts', data: { ...task, crash: task.index === fatal } })),
  );
  const hits = [];
  for (const job of jobs) hits.push(await job.waitUntilFinished(events, 60_000));

  const killed = workers.filter((worker) => worker.signalCode === 'SIGKILL').length;
  for (const worker of workers) worker.kill();
  await Promise.all([queue.close(), events.close()]);
  console.log(`Worker processes: ${count}, killed: ${killed}: pi is about ${estimatePi(hits)}`);
}

console.log(`On one thread: pi is about ${estimatePi(TASKS.map((task) => throwDarts(task)))}`);
await onQueue('one', 1);
await onQueue('three', 3);
await onQueue('three-less-one', 3, 5);
stop();
