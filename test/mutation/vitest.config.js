// The tests that hold the code which makes numbers. Stryker stops at the first failure, so the quick ones suffice.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: [
      'test/pins/branches.test.js',
      'test/{exact-math,streams}.test.js',
      'test/distributions/{extremes,ranges,samplers}.test.js',
      'test/sequences/*.test.js',
      'test/rules/*.test.js',
      'test/api/fills.test.js',
      'test/crypto/password-rules.test.js',
    ],
    setupFiles: ['test/support/setup.js'],
    testTimeout: 60_000,
    isolate: false,
  },
});
