// Tells whether two calls are parts of one expression, whose order the compiler chooses. The order of the
// draws alone cannot tell a swap from a loop or from the arms of a `match`.

import type { Frame } from '../running/raw.ts';
import { holds, type Node, type Span } from './nodes.ts';

/** Where a call stands. */
export interface Site {
  node: Node;
  /** The innermost node around it that is a function or the like, and the innermost object. */
  deferrer?: Node;
  object?: Node;
}

/** The kinds that evaluate all their parts, in an order of the compiler's choice. */
const UNORDERED = /^P(exp_(apply|tuple|record|array|setfield|override)|mod_apply|cl_apply)$/;

/** The kinds that do so for all their parts but the last, which is their body. */
const BINDING = /^Pexp_(let|letop|for)$/;

/** The kinds whose parts run at some other time. */
const DEFERRED = /^P(exp_(fun|function|lazy|poly)|mod_functor)$/;

const lengthOf = ({ start, end }: Span): number => end - start;

function around(node: Node, isWanted: (outer: Node) => boolean): Node | undefined {
  let outer: Node | undefined = node;
  while (outer && !isWanted(outer)) outer = outer.parent;
  return outer;
}

/** Where `frame` stands among `nodes`, if it does. */
export function siteOf(nodes: Node[], { file, line, start, end }: Frame): Site | undefined {
  const onLine = nodes.filter((node) => node.line === line && node.file === file);
  // A preprocessor may spread one line over several.
  const near = onLine.find(({ column }) => column === start) ?? onLine[0];
  if (!near) return undefined;
  const lineStart = near.start - near.column;
  const span = { start: lineStart + start, end: lineStart + end };
  // A preprocessor may also give the span of a call to names and functions that it makes.
  const isCall = ({ kind }: Node): number => Number(kind === 'Pexp_apply');
  const [node] = nodes
    .filter((one) => holds(one, span))
    .sort((a, b) => lengthOf(a) - lengthOf(b) || isCall(b) - isCall(a) || b.index - a.index);
  if (!node) return undefined;
  const deferrer = around(node, ({ kind }) => DEFERRED.test(kind));
  return { node, deferrer, object: around(node, ({ kind }) => kind === 'Pexp_object') };
}

/** Whether `left` and then `right` stand in two parts of an expression that evaluates both, in an order of its own. */
export function areOperands(left: Site, right: Site): boolean {
  const { index } = right.node;
  if (index < left.node.endIndex || left.deferrer !== right.deferrer) return false;
  const { kind, parts } = around(left.node, ({ endIndex }) => index < endIndex) as Node;
  return UNORDERED.test(kind) || (BINDING.test(kind) && index < parts[parts.length - 1].index);
}
