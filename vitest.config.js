import { defineConfig } from 'vitest/config';

/** Suites that are slow or need more than Node. Each has its own npm script. */
const HEAVY = [
  'oracle',
  'platforms',
  'statistics',
  'package',
  'frameworks',
  'memory',
  'examples',
  'faults',
  'deployments',
];

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.js'],
          exclude: [...HEAVY, 'tools'].map((name) => `test/${name}/**`),
          setupFiles: ['test/support/setup.js'],
          testTimeout: 60_000,
        },
      },
      ...HEAVY.map((name) => ({
        test: {
          name,
          include: [`test/${name}/*.test.js`],
          setupFiles: ['test/support/setup.js'],
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      })),
    ],
  },
});
