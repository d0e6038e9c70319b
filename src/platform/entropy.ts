import { nodeCrypto } from './node-crypto.ts';

/** `length` bytes, at most 65,536, from the system. Throws an `Error` if it has no secure source. */
export function systemBytes(call: string, length: number): Uint8Array {
  const web: Partial<Crypto> | undefined = globalThis.crypto;
  const crypto = web?.getRandomValues ? web : nodeCrypto();
  if (!crypto) {
    throw new Error(
      `${call}: no system entropy; give a seed, as in init(42), or polyfill crypto.getRandomValues`,
    );
  }
  return (crypto as Crypto).getRandomValues(new Uint8Array(length));
}
