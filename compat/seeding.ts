import type { SeedRange } from '../src/api/seeds.ts';

/** The seeds of OCaml, which are lists of its `int`. */
export const OCAML_SEEDS: SeedRange = {
  bits: 63,
  expected:
    'a safe integer or a bigint in [-2^62, 2^62) (for text, use Random, or hashtblHash of ocaml-random/porting)',
  tooWide: "more than OCaml's 63 bits: use BigInt.asIntN(63, seed)",
};
