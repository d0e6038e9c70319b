// `npm run test:mutation` changes the code in scope.js in one place at a time, and reports what no test notices.
import { SCOPE } from './scope.js';

export default {
  plugins: ['./test/slow/mutation/runner.js'],
  testRunner: 'in-process',
  coverageAnalysis: 'off',
  mutate: [
    ...Object.keys(SCOPE).map((part) => part.replace(/\/$/, '/**/*.ts')),
    '!**/*.generated.ts',
  ],
  // The runner reads the checkout, so Stryker's copy needs only what it changes.
  ignorePatterns: ['/*', '!/src', '!/compat'],
  disableTypeChecks: false,
  reporters: ['clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  concurrency: '100%',
  // The runner times each test itself, up to its first `await`.
  timeoutMS: 60_000,
  testRunnerNodeArgs: ['--max-old-space-size=1024'],
};
