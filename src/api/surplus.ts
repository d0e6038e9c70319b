// Surplus arguments cannot be refused, since callbacks get them all the time. They are warned of.

const warned: Set<string> = /* @__PURE__ */ new Set();

/** What a surplus argument to the call `name` of a module or state most likely asked for. */
function meantBy(name: string): string | undefined {
  if (/^(bits|int|fullInt)$/.test(name)) return 'intInRange(min, max)';
  if (/^(int\d+|nativeint)$/.test(name)) return `${name}InRange(min, max)`;
  if (/^(init|fullInit|make)$/.test(name)) return `${name}([a, b])`;
  return { float: 'floatInRange(r, min, max)', bool: 'chance(r, p)' }[name];
}

/** Warns, once, that `call` got too many `args`, unless they end as those of `map`'s callback do. */
export function warnOfSurplus(
  call: string,
  args: IArguments,
  meant: string | undefined = meantBy(call),
): void {
  const [list, index, item] = [...args].reverse();
  if (
    warned.has(call) ||
    (typeof index === 'number' && index in Object(list) && Object.is(list[index], item))
  )
    return;
  warned.add(call);
  const advice = meant ? `; did you mean ${meant}?` : '';
  globalThis.console?.warn(`ocaml-random: ${call} ignores surplus arguments${advice}`);
}

/**
 * Warns if the plain function `call` got more than `most` arguments. It has no receiver to tell a
 * callback by, so one value and an index, as `Array.from` passes, are let through.
 */
export function checkSurplus(call: string, args: IArguments, most: number, meant = ''): void {
  if (args.length > most && !(args.length === 2 && Number.isInteger(args[1]))) {
    warnOfSurplus(call, args, meant);
  }
}
