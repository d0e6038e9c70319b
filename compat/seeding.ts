import { toWords } from '../src/platform/bytes.ts';

/** System entropy as a seed of integers, the only kind that OCaml's generators take. */
export function entropyAsIntegers(bytes: Uint8Array): number[] {
  return [...toWords(bytes)];
}
