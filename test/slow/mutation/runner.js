// A test runner for Stryker. Its own for Vitest starts a worker for each mutant, and puts every mutant into the code at
// once, which slows hot loops a hundredfold. This one changes the text of one file, and stays in its process.
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import '../../support/setup.js';
import { newCollector } from './collect.js';
import { compileMutant } from './modules.js';
import { suitesFor } from './scope.js';
import { survey } from './survey.js';

// A failure need not be shrunk.
fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true });

/** Stryker's `TestStatus.Success`. */
const PASSED = 0;

const surveys = new Map();

async function testsFor(files) {
  const tests = [];
  for (const suite of new Set(files.flatMap(suitesFor))) {
    const path = fileURLToPath(new URL(`../../unit/${suite}.test.js`, import.meta.url));
    if (!surveys.has(path)) surveys.set(path, await survey(path));
    tests.push(...surveys.get(path));
  }
  return tests;
}

/** Wide enough that a busy machine does not pass for an endless loop. */
const limitFor = ({ timeSpentMs }) => Math.ceil(3000 + 10 * timeSpentMs);

let kills = 0;

/** A test that noticed a recent mutant is likely to notice the next, which is near it. Then come the quickest. */
const byPromise = (a, b) => (b.lastKill ?? 0) - (a.lastKill ?? 0) || a.timeSpentMs - b.timeSpentMs;

const runner = {
  capabilities: () => ({ reloadEnvironment: true }),

  async dryRun({ files }) {
    const passed = ({ id, name, timeSpentMs }) => ({ id, name, timeSpentMs, status: PASSED });
    return { status: 'complete', tests: (await testsFor(files)).map(passed) };
  },

  async mutantRun({ activeMutant, sandboxFileName }) {
    const tests = (await testsFor([sandboxFileName])).filter(({ uses }) =>
      uses.has(activeMutant.fileName),
    );
    const testsIn = newCollector(compileMutant(activeMutant));
    for (const [before, test] of tests.sort(byPromise).entries()) {
      try {
        const run = () => testsIn(test.path)[test.index].run();
        await runInNewContext('run()', { run }, { timeout: limitFor(test) });
      } catch (error) {
        if (error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
          return { status: 'timeout', reason: test.name };
        test.lastKill = ++kills;
        const failureMessage = `${error}`.slice(0, 200);
        return { status: 'killed', killedBy: [test.id], failureMessage, nrOfTests: before + 1 };
      }
    }
    return { status: 'survived', nrOfTests: tests.length };
  },
};

export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', factory: () => runner }];
