// Reads the tree that `ocamlc -dparsetree` prints.
import type { Frame } from './raw.ts';

/** An expression. `start` and `end` are offsets in its file. */
export interface Expression {
  start: number;
  end: number;
  line: number;
  column: number;
  /** Such as `apply` for `Pexp_apply`. */
  kind?: string;
  /** That of an `ident`, with its modules. */
  name?: string;
  /** The expressions right within it. An `apply` has its function first. */
  parts: Expression[];
}

/** A call, and the expressions around it within its own function, outermost first. */
export interface Site {
  start: number;
  end: number;
  around: Expression[];
}

const EXPRESSION = /^( *)expression \(.*\[(\d+),(\d+)\+(\d+)\]\.\..*\[\d+,(\d+)\+(\d+)\]\)/;
const KIND = /^ *Pexp_(\w+)(?: "([^"]*)")?/;
const VARIABLE = /^ *Ppat_var "([^"]*)"/;

/** The kinds whose parts run at some other time. */
const DEFERRED = /^(fun|function|lazy|object)$/;

/** Whether `inner` lies within `outer`. */
export const holds = (outer: Expression, inner: Site): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** The expressions of one file. */
export class Syntax {
  readonly expressions: Expression[] = [];
  /** The names that the file binds anywhere. */
  readonly variables: Set<string> = new Set();
  readonly #lineStarts: Map<number, number> = new Map();

  constructor(tree: string) {
    // The expressions around the present line of the tree. A kind comes after its attributes, which hold their own.
    const open: [indent: number, expression: Expression][] = [];
    for (const text of tree.split('\n')) {
      while (open.length > 0 && open[open.length - 1][0] >= text.search(/\S|$/)) open.pop();
      const [, indent, line, lineStart, column, endLineStart, endColumn] =
        EXPRESSION.exec(text) ?? [];
      if (line) {
        const expression = {
          start: +lineStart + +column,
          end: +endLineStart + +endColumn,
          line: +line,
          column: +column,
          parts: [],
        };
        const parent = open.at(-1)?.[1];
        if (parent?.kind) parent.parts.push(expression);
        open.push([indent.length, expression]);
        this.expressions.push(expression);
        this.#lineStarts.set(+line, +lineStart);
      }
      const [, kind, name] = KIND.exec(text) ?? [];
      if (kind) Object.assign(open.at(-1)?.[1] ?? {}, { kind, name });
      const [, variable] = VARIABLE.exec(text) ?? [];
      if (variable) this.variables.add(variable);
    }
  }

  /** Where `frame` stands. */
  siteOf({ line, start, end }: Frame): Site {
    const lineStart = this.#lineStarts.get(line) ?? Number.NaN;
    const site: Site = { start: lineStart + start, end: lineStart + end, around: [] };
    for (const expression of this.expressions) {
      // The parser makes `a.(i)` a call of `Array.get`, and gives that name the span of the whole.
      if (!holds(expression, site) || expression.kind === 'ident') continue;
      if (DEFERRED.test(expression.kind ?? '')) site.around.length = 0;
      else site.around.push(expression);
    }
    return site;
  }
}
