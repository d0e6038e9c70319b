import { invalid } from '../api/errors.ts';
import { checkSurplus } from '../api/surplus.ts';
import { fromHex } from './bytes.ts';

let forbidden: boolean | undefined;

/**
 * Allows or forbids WebAssembly, for AES and for LXM; the numbers are the same either way. Forbid it
 * before the first draw on a page whose Content-Security-Policy does, and no violation is reported.
 * Throws `InvalidArgument` unless `enabled` is a boolean.
 */
export function useWebAssembly(enabled: boolean): void {
  checkSurplus('useWebAssembly', arguments, 1);
  if (typeof enabled !== 'boolean') throw invalid('useWebAssembly', 'true or false', enabled);
  forbidden = !enabled;
}

/** A function that gives `drive` of the module in `hex`, compiled at the first call, if it can run. */
export function kernelOf<K>(
  hex: string,
  drive: (exports: WebAssembly.Exports) => K,
): () => K | undefined {
  let kernel: K | undefined;
  let tried: boolean | undefined;
  return () => {
    if (forbidden) return undefined;
    if (!tried) {
      tried = true;
      try {
        kernel = drive(new WebAssembly.Instance(new WebAssembly.Module(fromHex(hex))).exports);
      } catch {
        // The runtime has no WebAssembly or no SIMD, or a policy forbids it.
      }
    }
    return kernel;
  };
}
