import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { defineConfig } from 'vitest/config';

// test/README.md says what each folder holds.
const UNIT = readdirSync('test/unit', { recursive: true })
  .filter((file) => file.endsWith('.test.js'))
  .map((file) => `test/unit/${file.replaceAll(sep, '/')}`);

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
    {
      name: 'one-ocaml',
      description:
        'Does not depend on the version of the OCaml on the PATH, so CI runs it only once.',
    },
  ],
};

const project = (name, include, options) => ({
  test: { name, include, ...SHARED, ...options },
});

/** Each folder of `group` is a project with that name, and has its own npm script. */
const suitesIn = (group) =>
  readdirSync(`test/${group}`)
    .filter((name) => name !== 'mutation')
    .map((name) =>
      project(name, [`test/${group}/${name}/*.test.js`], {
        testTimeout: 600_000,
        hookTimeout: 600_000,
        // Node loads the built package itself, as it does for users. Vite's rewriting of imports slows each draw.
        server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
      }),
    );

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
      ...suitesIn('slow'),
      ...suitesIn('with-tools'),
    ],
  },
});
