// Tells whether two calls are parts of one expression, whose order the compiler chooses. The order of the
// draws alone cannot tell a swap from a loop or from the arms of a `match`.
import type { Frame } from './raw.ts';
import { holds, isName, type Node, type Span } from './syntax.ts';

/** A call, and the nodes around it, innermost first. */
export interface Site extends Span {
  around: Node[];
}

/** The kinds that evaluate all their parts, in an order of the compiler's choice. */
const UNORDERED = /^P(exp_(apply|tuple|record|array|setfield|override)|mod_apply|cl_apply)$/;

/** The kinds that do so for all their parts but the last, which is their body. */
const BINDING = /^Pexp_(let|letop|for)$/;

/** The kinds whose parts run at some other time. */
const DEFERRED = /^P(exp_(fun|function|lazy|poly)|mod_functor)$/;

const lengthOf = ({ start, end }: Span): number => end - start;

/** Where `frame` stands among `nodes`, if it does. */
export function siteOf(nodes: Node[], { file, line, start, end }: Frame): Site | undefined {
  const onLine = nodes.filter((node) => node.line === line && node.file === file);
  // A preprocessor may spread one line over several.
  const near = onLine.find(({ column }) => column === start) ?? onLine[0];
  if (!near) return undefined;
  const lineStart = near.start - near.column;
  const span = { start: lineStart + start, end: lineStart + end };
  const around = nodes.filter((node) => holds(node, span) && !isName(node));
  return { ...span, around: around.sort((a, b) => lengthOf(a) - lengthOf(b)) };
}

/** Whether `left` and then `right` stand in two parts of an expression that evaluates both, in an order of its own. */
export function areOperands(left: Site, right: Site): boolean {
  if (left.end > right.start) return false;
  const shared = left.around.find((node) => holds(node, right)) as Node;
  const isDeferred = ({ around }: Site): boolean =>
    around.some((node) => lengthOf(node) < lengthOf(shared) && DEFERRED.test(node.kind));
  // Several nodes can have one span, as the constructor and the pair of `a :: b` do.
  const isUnordered = (node: Node): boolean =>
    lengthOf(node) === lengthOf(shared) &&
    (UNORDERED.test(node.kind) ||
      (BINDING.test(node.kind) && node.parts.slice(0, -1).some((part) => holds(part, right))));
  return left.around.some(isUnordered) && !isDeferred(left) && !isDeferred(right);
}
