// Compiles the LXM kernel's text into a module that the source imports.
import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const folder = new URL('../compat/lxm/', import.meta.url);
const wabt = await loadWabt();
const kernel = wabt.parseWat('kernel.wat', readFileSync(new URL('kernel.wat', folder), 'utf8'));
kernel.validate();

writeFileSync(
  new URL('kernel.generated.ts', folder),
  `/** kernel.wat, as compiled by scripts/compile-kernel.js. */
export const KERNEL_BYTES: number[] = [${kernel.toBinary({}).buffer.join(', ')}];
`,
);
