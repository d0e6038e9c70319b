// Runs unit tests with the fault in the variable FAULT planted as the source loads. No file changes.
import { defineConfig } from 'vitest/config';
import { SHARED } from '../../../vitest.config.js';
import { withFault } from '../../support/sources.js';

export default defineConfig({
  plugins: [
    {
      name: 'plant',
      enforce: 'pre',
      transform: (code, id) => withFault(id, code),
    },
  ],
  test: { ...SHARED, testTimeout: 60_000, bail: 1 },
});
