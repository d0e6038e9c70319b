// Tells from the expression that two calls share who decides their order. The order of the draws alone
// cannot tell a swap from a loop or from the arms of a `match`.
import { type Expression, holds, type Site } from './syntax.ts';

/** The kinds that evaluate all their parts, in an order of the compiler's choice. */
const UNORDERED = /^(apply|tuple|record|array|setfield)$/;

/** The operators that apply a function, with the index of that among the parts. */
const FUNCTION_PARTS: Map<string | undefined, number> = new Map([
  ['@@', 1],
  ['|>', 2],
]);

/** Primitives that can give a function. The compiler merges any other call with one that follows. */
const PROJECTION = /^(!|fst|snd|Array\.(unsafe_)?get)$/;

function isComputed({ kind, parts: [head] }: Expression): boolean {
  if (kind !== 'apply') return kind !== 'ident';
  return PROJECTION.test(head.name ?? '') || isComputed(head);
}

/** The innermost expression that holds `left` and then `right`, if it evaluates both in an order of its own. */
export function sharedExpression(left: Site, right: Site): Expression | undefined {
  const shared =
    left.end <= right.start
      ? left.around.filter((one) => right.around.includes(one)).at(-1)
      : undefined;
  return UNORDERED.test(shared?.kind ?? '') ? shared : undefined;
}

/** Whether a native build runs `call` ahead of the other parts of `shared`, where bytecode runs it after them. */
export function isEarlierInNative(
  { kind, parts }: Expression,
  call: Site,
  isOCaml4: boolean,
): boolean {
  if (kind !== 'apply') return false;
  const { name } = parts[0];
  if (isOCaml4 && name === 'compare') return holds(parts[1], call);
  const applied = parts[FUNCTION_PARTS.get(name) ?? 0];
  return applied !== undefined && holds(applied, call) && isComputed(applied);
}
