// The calls that a trace holds, and when one of the port is the same as one of OCaml.

/** The OCaml type of a draw's arguments and result. */
export type ValueType = 'int' | 'int32' | 'int64' | 'nativeint' | 'float' | 'bool';

/** Each draw by OCaml's name: its type, its count of arguments, and since when, as 413 for 4.13. */
export const DRAWS: Record<string, [type: ValueType, arity: 0 | 1 | 2, since: number]> = {
  bits: ['int', 0, 0],
  int: ['int', 1, 0],
  int32: ['int32', 1, 0],
  int64: ['int64', 1, 0],
  nativeint: ['nativeint', 1, 0],
  float: ['float', 1, 0],
  bool: ['bool', 0, 0],
  full_int: ['int', 1, 413],
  bits32: ['int32', 0, 414],
  bits64: ['int64', 0, 414],
  nativebits: ['nativeint', 0, 414],
  int_in_range: ['int', 2, 502],
  int32_in_range: ['int32', 2, 502],
  int64_in_range: ['int64', 2, 502],
  nativeint_in_range: ['nativeint', 2, 502],
};

/** Our name for OCaml's `name`: `fullInt` for `full_int`. */
export function camelCase(name: string): string {
  return name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** OCaml's name for each of our draws. */
export const OCAML_NAMES: Map<string, string> = /* @__PURE__ */ (() =>
  new Map(Object.keys(DRAWS).map((name) => [camelCase(name), name])))();

/** A seeding, a split or a draw of either program. Values are text, as in the log. */
export interface TracedCall {
  /** OCaml's name for it, without `State.`. */
  name: string;
  args: string[];
  result?: string;
  /** Whether it is made on a state of its own, and not on the default one. */
  onState?: boolean;
}

/** `call` in OCaml's spelling, without any seed or state. */
export function spell(call: TracedCall): string {
  if (isDraw(call)) return [call.name, ...call.args.map(shortest)].join(' ');
  return isSeeding(call) ? `${call.name} <seed>` : call.name;
}

/** Whether `call` seeds with a given seed. */
export const isSeeding = ({ name }: TracedCall): boolean => /^(init|full_init|make)$/.test(name);

/** Whether `call` seeds from the system. */
export const isSelfSeeding = ({ name }: TracedCall): boolean => /^(make_)?self_init$/.test(name);

/** Whether `call` gives a number or a boolean. */
export const isDraw = ({ name }: TracedCall): boolean => Array.isArray(DRAWS[name]);

/** One name for the draws that use the stream alike, such as `int`, `full_int` and `int_in_range`. */
export function familyOf({ name }: TracedCall): string {
  return name.replace(/^full_|_in_range$/, '').replace(/^native(.*)/, '$164');
}

const toFloat = (text = ''): number => Number(text.replace(/inf$/, 'Infinity'));

/** How far apart two floats of a log are, as a share of the first. NaN equals itself. */
export function relativeGap(a?: string, b?: string): number {
  const [x, y] = [toFloat(a), toFloat(b)];
  return Object.is(x + 0, y + 0) ? 0 : Math.abs((x - y) / x);
}

/** A port's `float` bound may be off by this share, since its `Math` rounds otherwise than C's library. */
const MOST_ROUNDING = 1e-12;

/** Whether two draws that ask the same do so only but for rounding. */
export const differInRounding = (a: TracedCall, b: TracedCall): boolean =>
  a.name === 'float' && relativeGap(a.args[0], b.args[0]) > 0;

/** A value of a log as a reader would write it: `0.1` for `0.10000000000000001`. */
export const shortest = (text = ''): string => (/\d[.e]/.test(text) ? `${Number(text)}` : text);

const lowestOf = ({ args }: TracedCall): bigint => BigInt(args.length === 2 ? args[0] : 0);

function countOf(call: TracedCall): bigint {
  const [bound, max] = call.args;
  return max === undefined ? BigInt(bound) : BigInt(max) - lowestOf(call) + BigInt(1);
}

/** Whether two draws ask the same. A range may stand for a bound, as in `lo + Random.int n`. */
export function askTheSame(a: TracedCall, b: TracedCall): boolean {
  if (a.name !== b.name && familyOf(a) !== familyOf(b)) return false;
  if (a.name === 'float') return relativeGap(a.args[0], b.args[0]) <= MOST_ROUNDING;
  if (a.args.length !== b.args.length) return countOf(a) === countOf(b);
  return a.args.every((arg, i) => arg === b.args[i]);
}

/** Whether two draws are of one family, and ask for different ranges. */
export const differInArgument = (a: TracedCall, b: TracedCall): boolean =>
  isDraw(a) && familyOf(a) === familyOf(b) && !askTheSame(a, b);

/** Whether `port` is what `float() * n` would draw in place of OCaml's `float n`. */
export const mayBeScaled = (ocaml: TracedCall, port: TracedCall): boolean =>
  port.name === 'float' && port.args[0] === '1' && differInArgument(ocaml, port);

/** Whether `call` draws an integer from a range of one. */
export const hasOneOutcome = (call: TracedCall): boolean =>
  isDraw(call) && call.name !== 'float' && call.args.length > 0 && countOf(call) === BigInt(1);

/** Whether two draws that ask the same also got the same. */
export function getTheSame(a: TracedCall, b: TracedCall): boolean {
  // The product with the bound rounds once more.
  if (a.name === 'float')
    return relativeGap(a.result, b.result) <= (differInRounding(a, b) ? 2 * MOST_ROUNDING : 0);
  if (a.args.length === b.args.length) return a.result === b.result;
  return BigInt(a.result ?? 0) - lowestOf(a) === BigInt(b.result ?? 0) - lowestOf(b);
}
