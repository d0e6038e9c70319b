import { kindOf, unsafeInteger } from '../src/api/errors.ts';
import type { SeedRange } from '../src/api/seeds.ts';

const TWO_TO_62 = 0x4000000000000000;

/** Whether `value` lies in the range of OCaml's `int`. */
export function isInIntRange(value: number | bigint): boolean {
  return value >= -TWO_TO_62 && value < TWO_TO_62;
}

/** The seeds of OCaml, which are lists of its `int`. */
export const OCAML_SEEDS: SeedRange = {
  bits: 63,
  expected: 'a safe integer or a bigint in [-2^62, 2^62)',
  faultOf(item) {
    if (typeof item === 'bigint') return "more than OCaml's 63 bits: use BigInt.asIntN(63, seed)";
    if (Number.isInteger(item)) return unsafeInteger(isInIntRange(item as number));
    if (Number.isFinite(item)) return 'a fraction, which only Random takes';
    return kindOf(item) === 'a string'
      ? 'a string: for text, use Random, or hashtblHash of ocaml-random/porting'
      : undefined;
  },
};
