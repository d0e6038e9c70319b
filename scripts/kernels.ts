import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';
import { AES_KERNEL } from './aes/kernel.ts';
import { THREEFRY_KERNEL } from './threefry.ts';

/** The text of each kernel, by the folder whose source imports it. */
const KERNELS: Record<string, string> = {
  'compat/lxm': readFileSync('compat/lxm/kernel.wat', 'utf8'),
  'src/fortuna/aes': AES_KERNEL,
  'src/streams': THREEFRY_KERNEL,
};

/** Compiles each kernel into a module that git ignores. Of all ways to write bytes, hex gzips best. */
export async function compileKernels(): Promise<void> {
  const wabt = await loadWabt();
  for (const [folder, text] of Object.entries(KERNELS)) {
    const kernel = wabt.parseWat(folder, text);
    kernel.validate();
    writeFileSync(
      `${folder}/kernel.generated.ts`,
      `/** The kernel, as compiled by scripts/kernels.ts. */
export const KERNEL_HEX: string = '${Buffer.from(kernel.toBinary({}).buffer).toString('hex')}';
`,
    );
  }
}
