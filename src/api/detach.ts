import { warnIfNoCallback, warnOfSurplus } from './surplus.ts';

/** A function of up to three arguments. */
export type Call = (...args: never[]) => unknown;

/** The name that a warning gives the call `name`, and what was meant by its surplus. */
type Advice = (name: string) => [call: string, meant?: string];

function detach(name: string, call: Call, [title, meant]: ReturnType<Advice>): Call {
  const { length } = call;
  function member(this: Record<string, Call> | undefined, a: never, b: never, c: never): unknown {
    if (arguments.length > length) {
      (this?.[name] === member ? warnOfSurplus : warnIfNoCallback)(title, arguments, meant);
    }
    return call(a, b, c);
  }
  return Object.defineProperty(member, 'length', { value: length });
}

/** `calls`, each of which now warns of arguments past those that it declares, unless it is a callback. */
export function warningOfSurplus<Calls extends object>(
  calls: Calls,
  advice: Advice = (name) => [name],
): Calls {
  const members = Object.entries(calls).map(([name, call]) => [
    name,
    detach(name, call, advice(name)),
  ]);
  return Object.fromEntries(members);
}
