// Test files run side by side, so one that builds in the checkout would fail the others only now and then.
import { statSync } from 'node:fs';

const builtAt = () => statSync(new URL('../../dist/index.js', import.meta.url)).mtimeMs;

/** Vitest's global set-up: fails every run during which the package was built again. */
export default function holdBuildSteady() {
  const before = builtAt();
  return () => {
    if (builtAt() === before) return;
    // Vitest only prints what a teardown throws.
    process.exitCode = 1;
    throw new Error('dist/ was built again while tests ran. Build in a copyOfWorkTree() instead.');
  };
}
