import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

/** The text of each kernel, by the folder whose source imports it. */
const KERNELS: Record<string, string> = {
  'compat/lxm': readFileSync('compat/lxm/kernel.wat', 'utf8'),
};

/** Compiles each kernel into a module of bytes, which git ignores. */
export async function compileKernels(): Promise<void> {
  const wabt = await loadWabt();
  for (const [folder, text] of Object.entries(KERNELS)) {
    const kernel = wabt.parseWat(folder, text);
    kernel.validate();
    writeFileSync(
      `${folder}/kernel.generated.ts`,
      `/** The kernel, as compiled by scripts/kernels.ts. */
export const KERNEL_BYTES: number[] = [${kernel.toBinary({}).buffer.join(', ')}];
`,
    );
  }
}
