// Reads the tree that `ocamlc -dparsetree` prints. Its indentation wraps around at 72 columns, so the
// nodes are nested by their spans.
import { withoutDot } from './raw.ts';

/** A stretch of a source, as offsets in the text that the compiler read. */
export interface Span {
  start: number;
  end: number;
}

/** An expression, a pattern, a module or an item of a structure. */
export interface Node extends Span {
  file: string;
  line: number;
  column: number;
  /** Such as `Pexp_apply`. */
  kind: string;
  /** What follows the kind: a name with its modules, or a word such as `Rec`. */
  name: string;
  /** The name that a module is bound to, or `CASE` for the pattern of a case. */
  label?: string;
  parts: Node[];
}

/** The label of the pattern that starts a case. */
export const CASE = '<case>';

const START =
  /^(?:expression|pattern|module_expr|module_type|class_expr|structure_item) \((.*?)\[(\d+),(\d+)\+(\d+)\]\.\..*\[\d+,(\d+)\+(\d+)\]\)/;
const KIND = /^(P(?:exp|pat|mod|mty|cl|str)_\w+)(?: "([^"]*)"| (\w+))?/;
const LABEL = /^(?:Pexp_letmodule |Pmod_functor )?"([A-Z][\w']*)"|^<case>/;
const EXTERNAL = /^value_description "([^"]*)"/;

/** The two lines that the printer does not end. */
const UNENDED = /^( *Pstr_include| *<binding_op>.*\)(?= +pattern))/gm;

/** The lines of `tree` without their indentation, and without the code within attributes. */
function* linesOf(tree: string): Generator<string> {
  let [depth, last] = [0, ''];
  for (const indented of tree.replace(UNENDED, '$1\n').split('\n')) {
    const text = indented.trim();
    if (text === '[' && (depth > 0 || last.startsWith('attribute "'))) depth++;
    else if (depth === 0) yield text;
    else if (text === ']') depth--;
    last = text;
  }
}

function nodeStartedBy(text: string): Node | undefined {
  const [, file, ...numbers] = START.exec(text) ?? [];
  if (file === undefined) return undefined;
  const [line, lineStart, column, endLineStart, endColumn] = numbers.map(Number);
  const [start, end] = [lineStart + column, endLineStart + endColumn];
  return { file: withoutDot(file), line, column, start, end, kind: '', name: '', parts: [] };
}

/** Whether `inner` lies within `outer`. */
export const holds = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** A name holds nothing, though it can have the span of more than itself, as the `Array.get` of `a.(i)` does. */
export const isName = ({ kind }: Node): boolean => /_(ident|var)$/.test(kind);

/** The nodes of `tree`, each before those within it. The first is the structure that holds them all. */
export function nodesOf(tree: string): Node[] {
  const whole = { start: 0, end: Number.POSITIVE_INFINITY, file: '', line: 0, column: 0 };
  const nodes: Node[] = [{ ...whole, kind: 'Pmod_structure', name: '', parts: [] }];
  const open = [...nodes];
  let label: string | undefined;
  for (const text of linesOf(tree)) {
    const node = nodeStartedBy(text);
    if (node) {
      while (!holds(open[open.length - 1], node)) open.pop();
      open[open.length - 1].parts.push(node);
      open.push(node);
      nodes.push(node);
      if (label === CASE || text.startsWith('module_')) node.label = label;
      label = undefined;
      continue;
    }
    const latest = nodes[nodes.length - 1];
    const [, kind, quoted, word] = KIND.exec(text) ?? [];
    if (kind && !latest.kind) {
      Object.assign(latest, { kind, name: quoted ?? word ?? '' });
      if (isName(latest)) open.pop();
    }
    if (latest.kind === 'Pstr_primitive') latest.name ||= EXTERNAL.exec(text)?.[1] ?? '';
    const [labelled, module] = LABEL.exec(text) ?? [];
    label = module ?? labelled ?? label;
  }
  return nodes;
}
