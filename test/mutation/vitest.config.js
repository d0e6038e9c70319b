import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: [
      'test/pins/branches.test.js',
      'test/rules/edges.test.js',
      'test/{exact-math,streams}.test.js',
      'test/{distributions,sequences}/*.test.js',
      'test/crypto/password-{edges,rules}.test.js',
    ],
    setupFiles: ['test/support/setup.js', 'test/mutation/quick-only.js'],
    testTimeout: 60_000,
    isolate: false,
  },
});
