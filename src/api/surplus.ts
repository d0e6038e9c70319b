// Surplus arguments cannot be refused, since callbacks get them all the time. They are warned of.
import { warn } from './warn.ts';

/** For each call, the index that a callback would get next. */
const nextIndices: Map<string, number> = /* @__PURE__ */ new Map();

/** What a surplus argument to the call `name` of a module or state most likely asked for. */
function meantBy(name: string): string | undefined {
  if (/^(bits|int|fullInt)$/.test(name)) return 'intInRange(min, max)';
  if (/^(int\d+|nativeint)$/.test(name)) return `${name}InRange(min, max)`;
  if (/^(init|fullInit|make)$/.test(name)) return `${name}([a, b])`;
  if (/^fill[IF]/.test(name)) return `${name}(array, bound), then add min`;
  return {
    float: 'floatInRange(r, min, max)',
    bool: 'chance(r, p)',
    fillBytes: 'fillBytes(bytes.subarray(a, b))',
  }[name];
}

/** Warns, once, that `call` got too many `args`, unless they end as those of `map`'s callback do. */
export function warnOfSurplus(
  call: string,
  args: IArguments,
  meant: string | undefined = meantBy(call),
): void {
  const [list, index, item] = [...args].reverse();
  if (typeof index === 'number' && index in Object(list) && Object.is(list[index], item)) return;
  warn(`${call} ignores surplus arguments${meant ? `; did you mean ${meant}?` : ''}`);
}

/**
 * `warnOfSurplus` as a method, for a state's own methods. If they pass `arguments` to a plain function, even in a
 * branch never taken, JavaScriptCore builds it on every call, which doubles the time of a draw.
 */
export const surplus: { warn: typeof warnOfSurplus } = { warn: warnOfSurplus };

/** Whether the last of `args` counts up from 0 over the calls of `call`, as the index from `Array.from` does. */
function endsInIndex(call: string, args: IArguments): boolean {
  const last = args[args.length - 1];
  const isIndex = args.length <= 2 && (last === 0 || last === (nextIndices.get(call) ?? 0));
  if (isIndex) nextIndices.set(call, last + 1);
  return isIndex;
}

/**
 * Warns of the surplus in `args` of a member that was called without its object. It may be a callback,
 * which can get anything, so only a number that is no index counts as a slip.
 */
export function warnIfNoCallback(call: string, args: IArguments, meant?: string): void {
  const type = typeof args[args.length - 1];
  const isNumber = type === 'number' || type === 'bigint';
  if (isNumber && !endsInIndex(call, args)) warnOfSurplus(call, args, meant);
}

/** Warns if the plain function `call` got more than `most` arguments, unless it is a callback. */
export function checkSurplus(call: string, args: IArguments, most: number, meant = ''): void {
  if (args.length > most && !endsInIndex(call, args)) warnOfSurplus(call, args, meant);
}
