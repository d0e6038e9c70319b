import { fromHex } from './bytes.ts';

let forbidden: boolean | undefined;

/** Sets whether every kernel is kept from running. */
export function forbidWebAssembly(isForbidden: boolean): void {
  forbidden = isForbidden;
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
