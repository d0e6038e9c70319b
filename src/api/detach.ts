import { warnIfNoCallback, warnOfSurplus } from './surplus.ts';

/** A function of any type. `detach` passes on at most three arguments. */
export type AnyFunction = (...args: never[]) => unknown;

/**
 * `call` as the member `name` of a module. It warns of more than `length` arguments, unless it is a callback.
 * `meant` is what they most likely asked for, and `title` the call's name in the warning.
 */
export function detach(
  name: string,
  call: AnyFunction,
  length: number = call.length,
  title: string = name,
  meant?: string,
): AnyFunction {
  function member(
    this: Record<string, AnyFunction> | undefined,
    a: never,
    b: never,
    c: never,
  ): unknown {
    if (arguments.length > length) {
      (this?.[name] === member ? warnOfSurplus : warnIfNoCallback)(title, arguments, meant);
    }
    return call(a, b, c);
  }
  return Object.defineProperty(member, 'length', { value: length });
}

/** `calls`, each of which now warns of arguments past those that it declares. `wrap` may do more than that. */
export function warningOfSurplus<Calls extends object>(
  calls: Calls,
  wrap: (name: string, call: AnyFunction) => AnyFunction = detach,
): Calls {
  const members = Object.entries(calls).map(([name, call]) => [name, wrap(name, call)]);
  return Object.fromEntries(members);
}
