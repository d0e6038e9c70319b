// OCaml keeps no place for the call that `new`, `Lazy.force`, `object` or a functor makes. Its frame then has
// none, or else has that of the code which runs next: in `let a = new c in f a`, that of `f a`.
import type { Frame } from '../running/raw.ts';
import type { Located } from './locating.ts';
import type { Node } from './nodes.ts';
import { isCall } from './tree.ts';

function makesSuchCall({ kind, name }: Node): boolean {
  return (
    /^P(exp_(new|object)|mod_apply\w*|pat_lazy)$/.test(kind) ||
    (kind === 'Pexp_ident' && /(^|\.)force$/.test(name))
  );
}

/** Whether `frame` is in the code that such a call enters. `located` is where it stands, if it is the user's. */
function isEnteredSo(frame: Frame, located: Located | undefined): boolean {
  const host = located?.tree.around(located.node).host;
  return (
    /^camlinternal(Lazy|OO)\.ml$/.test(frame.file) ||
    /^P(cl_|exp_object|mod_functor)/.test(host?.kind ?? '')
  );
}

/** Whether `caller` may only have the place of what ran after the call that led to `inner`. */
export function mayBeMisplaced(
  { tree, node }: Located,
  inner: Frame,
  innerLocated: Located | undefined,
): boolean {
  const { parent } = node;
  if (!parent || !/^Pexp_(let\w*|sequence|match)$/.test(parent.kind)) return false;
  // A library's class cannot be read. Of the forms with a body, only a `let` of a tuple runs right to left.
  const before = parent.parts[parent.parts.indexOf(node) - 1];
  if (!innerLocated && before?.kind === 'Pexp_tuple' && before.parts[0].kind === 'Pexp_new')
    return true;
  if (!isEnteredSo(inner, innerLocated)) return false;
  return !isCall(node) || tree.nodes.slice(parent.index, node.index).some(makesSuchCall);
}
