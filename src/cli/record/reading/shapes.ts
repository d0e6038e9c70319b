// Checks a tree that nesting.ts has put together. A node under a wrong parent leaves one node with too few
// parts, or another with too many.
import type { Node } from './nodes.ts';

const MANY = Number.POSITIVE_INFINITY;

/** How many parts each kind has. A kind that is not here, as one of a later OCaml, may have any number. */
const SHAPES: [kinds: RegExp, least: number, most: number][] = [
  [/^P(exp_(ident|constant|new|unreachable)|pat_(any|var|constant)|(mod|mty)_ident)$/, 0, 0],
  [/^P(exp|pat)_(construct|variant)$/, 0, 1],
  [/^P(exp_(field|lazy|assert|send|poly|newtype|constraint|coerce)|str_eval)$/, 1, 1],
  [/^Ppat_(alias|lazy|constraint|exception)$/, 1, 1],
  [/^P(exp_(sequence|while|setfield|letmodule|open)|pat_or|mod_apply)$/, 2, 2],
  [/^Pexp_(ifthenelse|fun)$/, 2, 3],
  [/^Pexp_for$/, 4, 4],
  [/^P(exp_(apply|tuple|function)|str_value)$/, 2, MANY],
  [/^Pexp_(let|letop|match|try)$/, 3, MANY],
];

/** Whether `node` has as many parts as its kind must, and is an item if its parent is a structure. */
export function hasItsShape({ kind, parts, parent }: Node): boolean {
  const [, least = 0, most = MANY] = SHAPES.find(([kinds]) => kinds.test(kind)) ?? [];
  const isInPlace = parent?.kind !== 'Pmod_structure' || kind.startsWith('Pstr_');
  return isInPlace && least <= parts.length && parts.length <= most;
}
