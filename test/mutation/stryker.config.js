// `npm run test:mutation` changes the code that makes numbers in one place at a time, and reports what no test notices.
export default {
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.js', related: false },
  mutate: [
    'src/{distributions,exact-math,rules,sequences,streams}/*.ts',
    'src/crypto/secrets/password/*.ts',
    'compat/classic/rules.ts',
    '!**/*.generated.ts',
  ],
  ignorePatterns: ['/bench', '/docs', '/examples', '/test/tools'],
  reporters: ['clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  concurrency: '100%',
  timeoutMS: 2000,
};
