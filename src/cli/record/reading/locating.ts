// Ties a frame to one node of one source, or says why it cannot.
import { type Frame, placeOf } from '../running/raw.ts';
import type { Node } from './nodes.ts';
import type { Tree } from './tree.ts';
import type { Reason, Unit } from './unit.ts';

/** A source that could be read. */
export interface Parsed {
  unit: Unit;
  tree: Tree;
}

/** A frame, and where it stands. */
export interface Located extends Parsed {
  frame: Frame;
  node: Node;
}

/** Those of `sources` whose module has the function of `frame`, or all if its name does not tell. */
function namedBy({ name }: Frame, sources: Parsed[]): Parsed[] {
  const [module] = name.toLowerCase().split('.');
  const named = sources.filter(({ unit }) => unit.compilation.name.toLowerCase() === module);
  return named.length > 0 ? named : sources;
}

/** Whether the choice between `a` and `b` changes no swap, as among the calls that a ppx makes of one `let`. */
function areAlike(a: Located, b: Located): boolean {
  if (a.tree !== b.tree) return a.unit.digest === b.unit.digest && a.node.index === b.node.index;
  const [one, other] = [a, b].map(({ tree, node }) => tree.around(node).operand);
  return a.node.start === b.node.start && one === other;
}

/** Where `frame` stands among `sources`, which all have code from its file. */
export function locate(frame: Frame, sources: Parsed[]): Located | Reason {
  const among = (find: (tree: Tree) => Node[]): Located[] =>
    namedBy(frame, sources).flatMap((source) =>
      find(source.tree).map((node) => ({ ...source, frame, node })),
    );
  const exact = among((tree) => tree.nodesAt(frame));
  const [first, ...others] = exact.length > 0 ? exact : among((tree) => tree.nodesHolding(frame));
  if (!first) return `${frame.file} has no code on line ${frame.line}`;
  const rival = others.find((other) => !areAlike(first, other));
  if (!rival) return first;
  return rival.tree === first.tree
    ? `a preprocessor gave several calls the place ${placeOf(frame)}`
    : `several sources have the place ${placeOf(frame)}`;
}
