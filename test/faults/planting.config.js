// Runs unit tests with the fault in the variable FAULT planted as the source loads. No file changes.
import { defineConfig } from 'vitest/config';

const [file, text, replacement] = JSON.parse(process.env.FAULT);

export default defineConfig({
  plugins: [
    {
      name: 'plant',
      enforce: 'pre',
      transform: (code, id) =>
        id.endsWith(`/src/${file}`) ? code.replace(text, () => replacement) : undefined,
    },
  ],
  test: { setupFiles: ['test/support/setup.js'], testTimeout: 60_000, bail: 1 },
});
