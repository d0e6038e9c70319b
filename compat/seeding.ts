import { toWords } from '../src/platform/bytes.ts';

export { md5 } from '@noble/hashes/legacy.js';

/** System entropy as a seed of integers, the only kind that OCaml's generators take. */
export function entropyAsIntegers(bytes: Uint8Array): number[] {
  return [...toWords(bytes)];
}
