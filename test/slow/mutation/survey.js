import { Session } from 'node:inspector/promises';
import { fileURLToPath } from 'node:url';
import { newCollector } from './collect.js';

const session = new Session();
session.connect();

/** The paths of the files in which a function ran since the last call. Reading an export counts as one. */
async function filesCalled() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const called = result.filter(({ functions }) =>
    functions.some(({ ranges }) => ranges[0].count > 0),
  );
  return new Set(called.map(({ url }) => (url.startsWith('file:') ? fileURLToPath(url) : url)));
}

/** Runs the quick tests in the file at `path` with no mutant, and gives the processor time that each took and the files that it used. */
export async function survey(path) {
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  const tests = [];
  for (const [index, { name, run }] of newCollector()(path).entries()) {
    await filesCalled();
    const start = process.cpuUsage();
    await run();
    const timeSpentMs = process.cpuUsage(start).user / 1000;
    tests.push({
      id: `${path} ${index}`,
      name,
      path,
      index,
      timeSpentMs,
      uses: await filesCalled(),
    });
  }
  await session.post('Profiler.stopPreciseCoverage');
  return tests;
}
