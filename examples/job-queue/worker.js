// One worker process. It needs only the queue's name and Redis's address, so it could run anywhere.
import { Worker } from 'bullmq';
import { throwDarts } from '../monte-carlo/darts.js';

const { name, connection } = JSON.parse(process.argv[2]);

async function run({ data, attemptsStarted }) {
  const doomed = data.crash && attemptsStarted === 1;
  return throwDarts(data, () => doomed && process.kill(process.pid, 'SIGKILL'));
}

// Short times, so that the job of a dead worker is soon handed to another.
const times = { lockDuration: 2000, stalledInterval: 500, maxStalledCount: 5 };
await new Worker(name, run, { connection, ...times }).waitUntilReady();

process.on('disconnect', () => process.exit());
process.send('ready');
