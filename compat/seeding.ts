import type { SeedRange } from '../src/api/seeds.ts';
import { isBytes, toWords } from '../src/platform/bytes.ts';

/** The seeds of OCaml, which are lists of its `int`. */
export const OCAML_SEEDS: SeedRange = {
  bits: 63,
  expected: 'a safe integer or a bigint in [-2^62, 2^62) (or use hashtblHash)',
  explain(item) {
    if (isBytes(item))
      return `Uint8Array(${item.length}), but OCaml takes no bytes: pass [...bytes]`;
    return typeof item === 'bigint'
      ? "more than the 63 bits of OCaml's int: pass BigInt.asIntN(63, seed), as Int64.to_int would"
      : undefined;
  },
};

/** System entropy as a seed of integers, the only kind that OCaml's generators take. */
export function entropyAsIntegers(bytes: Uint8Array): number[] {
  return [...toWords(bytes)];
}
