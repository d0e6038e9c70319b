// Finds the expression that two calls share, in the tree that `ocamlc -dparsetree` prints. The order of
// the draws alone cannot tell a swap from a loop or from the arms of a `match`.
import type { Frame } from './raw.ts';

/** An expression, by its offsets in the file. */
interface Span {
  start: number;
  end: number;
  kind?: string;
}

/** A call, and the expressions around it within its own function, outermost first. */
export interface Site extends Span {
  around: Span[];
}

const EXPRESSION = /^( *)expression \(.*\[(\d+),(\d+)\+(\d+)\]\.\..*\[\d+,(\d+)\+(\d+)\]\)/;
const KIND = /^( *) {2}Pexp_(\w+)/;

/** The kinds whose parts run at some other time. */
const DEFERRED = /^(fun|function|lazy|object)$/;
/** The kinds that evaluate all their parts, in an order of the compiler's choice. */
const UNORDERED = /^(apply|tuple|record|array|setfield)$/;

const holds = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** The expressions of one file. */
export class Syntax {
  readonly #expressions: Span[] = [];
  readonly #lineStarts: Map<number, number> = new Map();

  constructor(tree: string) {
    // An expression's kind comes after its attributes, which hold expressions of their own.
    const byIndent = new Map<string, Span>();
    for (const text of tree.split('\n')) {
      const [, indent, line, lineStart, column, endLineStart, endColumn] =
        EXPRESSION.exec(text) ?? [];
      if (line) {
        const span = { start: +lineStart + +column, end: +endLineStart + +endColumn };
        this.#expressions.push(span);
        this.#lineStarts.set(+line, +lineStart);
        byIndent.set(indent, span);
      }
      const [, outerIndent, kind] = KIND.exec(text) ?? [];
      const span = kind && byIndent.get(outerIndent);
      if (span) span.kind = kind;
    }
  }

  /** Where `frame` stands. */
  siteOf({ line, start, end }: Frame): Site {
    const lineStart = this.#lineStarts.get(line) ?? Number.NaN;
    const call = { start: lineStart + start, end: lineStart + end };
    const around: Span[] = [];
    for (const span of this.#expressions) {
      // The parser makes `a.(i)` a call of `Array.get`, and gives that name the span of the whole.
      if (!holds(span, call) || span.kind === 'ident') continue;
      if (DEFERRED.test(span.kind ?? '')) around.length = 0;
      else around.push(span);
    }
    return { ...call, around };
  }
}

/** Whether `left` and then `right` are in two parts of one call, tuple, record or the like. */
export function areOperands(left: Site, right: Site): boolean {
  if (!(left.end <= right.start)) return false;
  const shared = left.around.filter((span) => right.around.includes(span));
  return UNORDERED.test(shared.at(-1)?.kind ?? '');
}
