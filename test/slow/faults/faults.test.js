import { execFile } from 'node:child_process';
import { transform } from 'esbuild';
import { describe, test } from 'vitest';
import { ROOT } from '../../support/processes.js';
import { readPage } from '../../support/samples.js';
import { FAULTS } from './faults.js';

/** The count of tests in `suite` that fail with `fault`. */
function failuresWith(suite, fault) {
  const flags = [
    '--config',
    'test/slow/faults/planting.config.js',
    '--root',
    '.',
    '--reporter',
    'json',
  ];
  const args = ['node_modules/vitest/vitest.mjs', 'run', ...flags, `test/${suite}.test.js`];
  const env = { ...process.env, FAULT: JSON.stringify(fault) };
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: ROOT, env, maxBuffer: 2 ** 26 }, (_, stdout) =>
      resolve(stdout),
    );
  }).then((report) => JSON.parse(report).numFailedTests);
}

describe.for(Object.entries(FAULTS))('%s', ([suite, faults]) => {
  test.concurrent('passes with no fault', async ({ expect }) => {
    expect(await failuresWith(suite, ['none', '', ''])).toBe(0);
  });

  test.concurrent.for(faults)('fails if in %s, %j becomes %j', async (fault, { expect }) => {
    const [file, text, replacement] = fault;
    const source = readPage(file.startsWith('compat/') ? file : `src/${file}`);
    expect(source).toContain(text);
    // Broken syntax would fail any test.
    await transform(
      source.replace(text, () => replacement),
      { loader: 'ts' },
    );
    expect(await failuresWith(suite, fault)).toBeGreaterThan(0);
  });
});
