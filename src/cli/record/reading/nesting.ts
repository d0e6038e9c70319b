// Finds each node's parent in a printed syntax tree. Spans alone would mislead after a preprocessor, and
// indentation alone in deep code, since the printer starts it again from 0 at column 72.
//
// Take `f (a; b) c`, so deep in a tree that the call is indented by 66. With its other lines left out, it is:
//
//   indentation   line                         depth   parent
//            66   expression, the call            66
//            68   expression f                    68   the call
//            68   [                               68
//             0   expression (a; b)               72   the call
//             2   expression a                    74   (a; b)
//             2   expression b                    74   (a; b)
//             0   expression c                    72   the call
//            68   ]                               68
//
// `advance` finds the depth. The 0 could mean 0, 72 or 144, and it takes the deepest that is at most one step
// further in than the line before. A node's parent is then the last open node that is less deep than all lines since.
// That is wrong where a line goes back by more than a wrap, as after a long chain of `;`, so `#parentOf` also asks
// which open node's span holds the new one. shapes.ts checks the result.
import { holds, type Node } from './nodes.ts';

const WRAP = 72;
/** No line is indented further than this from the one before it. */
const LARGEST_STEP = 8;

/** A node that can still get parts. */
interface Open {
  node: Node;
  /** Its indentation, were there no wrap. */
  depth: number;
  /** How many lists are open around it. */
  lists: number;
}

const wrapped = (columns: number): number => ((columns % WRAP) + WRAP) % WRAP;

/** Takes a tree line by line. */
export class Nesting {
  readonly #open: Open[];
  /** The depth of the `[` of each open list. */
  readonly #lists: number[] = [];
  #depth = 0;
  /** The least depth and the fewest open lists since the last node. */
  #least = Number.POSITIVE_INFINITY;
  #fewest = 0;

  constructor(root: Node) {
    this.#open = [{ node: root, depth: -1, lists: 0 }];
  }

  /** Moves to the next line. */
  advance(indent: number, text: string): void {
    // The printer breaks some lines, before a flag or a type variable, and does not indent the rest.
    if (indent % 2 === 1 || /^["']/.test(text)) return;
    const deepest = this.#depth + LARGEST_STEP;
    this.#depth = text === ']' ? (this.#lists.pop() ?? 0) : deepest - wrapped(deepest - indent);
    if (text === '[') this.#lists.push(this.#depth);
    this.#least = Math.min(this.#least, this.#depth);
    this.#fewest = Math.min(this.#fewest, this.#lists.length);
  }

  /** Puts `node`, which starts on this line, into the tree. */
  attach(node: Node): void {
    for (const done of this.#open.splice(this.#parentOf(node) + 1)) done.node.endIndex = node.index;
    const parent = this.#open[this.#open.length - 1];
    node.parent = parent.node;
    parent.node.parts.push(node);
    this.#depth = parent.depth + wrapped(this.#depth - parent.depth);
    this.#open.push({ node, depth: this.#depth, lists: this.#lists.length });
    this.#least = Number.POSITIVE_INFINITY;
    this.#fewest = this.#lists.length;
  }

  #parentOf(node: Node): number {
    const open = this.#open;
    let byDepth = open.length - 1;
    while (byDepth > 0 && open[byDepth].depth >= this.#least) byDepth--;
    if (!node.file) return byDepth;
    // A line may have gone back by a whole wrap more than it shows, but not out of an open list.
    let bySpan = byDepth;
    const mayEnd = (one: Open): boolean => !holds(one.node, node) && one.lists >= this.#fewest;
    while (bySpan > 0 && mayEnd(open[bySpan])) bySpan--;
    return open[bySpan].depth < this.#depth - WRAP ? bySpan : byDepth;
  }
}
