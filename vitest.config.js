import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** Suites that are slow, start many processes or need more than Node. Each has its own npm script. */
const HEAVY = [
  'cli',
  'docs',
  'fallbacks',
  'ocaml',
  'platforms',
  'statistics',
  'package',
  'frameworks',
  'memory',
  'examples',
  'faults',
  'deployments',
];

const UNIT = readdirSync('test')
  .filter((name) => ![...HEAVY, 'mutation', 'tools'].includes(name))
  .flatMap((name) =>
    name.includes('.')
      ? `test/${name}`
      : readdirSync(`test/${name}`).map((file) => `test/${name}/${file}`),
  )
  .filter((file) => file.endsWith('.test.js'));

/** A file that mocks or reloads modules gets a process of its own. The others share theirs, and the library. */
const mocks = (file) => /\bvi\./.test(readFileSync(file, 'utf8'));

/** What every run of the tests needs. */
export const SHARED = {
  setupFiles: ['test/support/setup.js'],
  tags: [
    {
      name: 'slow',
      description: 'Left out of mutation testing, where it would run thousands of times.',
    },
  ],
};

const project = (name, include, options) => ({
  test: { name, include, ...SHARED, ...options },
});

export default defineConfig({
  test: {
    maxWorkers: '100%',
    globalSetup: 'test/support/steady-build.js',
    projects: [
      project(
        'unit',
        UNIT.filter((file) => !mocks(file)),
        { testTimeout: 60_000, isolate: false },
      ),
      project('unit-with-mocks', UNIT.filter(mocks), { testTimeout: 60_000 }),
      ...HEAVY.map((name) =>
        project(name, [`test/${name}/*.test.js`], { testTimeout: 600_000, hookTimeout: 600_000 }),
      ),
    ],
  },
});
