// Runs unit tests with the fault in the variable FAULT planted as the source loads. No file changes.
import { defineConfig } from 'vitest/config';
import { withFault } from '../support/sources.js';

export default defineConfig({
  plugins: [
    {
      name: 'plant',
      enforce: 'pre',
      transform: (code, id) => withFault(id, code),
    },
  ],
  test: { setupFiles: ['test/support/setup.js'], testTimeout: 60_000, bail: 1 },
});
