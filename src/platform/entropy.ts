import { nodeCrypto } from './node-builtins.ts';

/**
 * `length` bytes, at most 65,536, from the system. Without a secure source it throws an `Error` that
 * offers `remedy`; it never falls back to a weak one.
 */
export function systemBytes(call: string, length: number, remedy: string): Uint8Array {
  const web: Partial<Crypto> | undefined = globalThis.crypto;
  const crypto = web?.getRandomValues ? web : nodeCrypto();
  if (!crypto) throw new Error(`${call}: no system entropy; ${remedy}`);
  return (crypto as Crypto).getRandomValues(new Uint8Array(length));
}
