import { warnIfNoCallback, warnOfSurplus } from './surplus.ts';

/** A function of up to three arguments. */
export type Call = (...args: never[]) => unknown;

/**
 * `call` as the member `name` of a module. It passes on `length` arguments, and warns of more unless
 * it runs as a callback.
 */
export function detach(name: string, call: Call, length: number = call.length): Call {
  function member(this: Record<string, Call> | undefined, a: never, b: never, c: never): unknown {
    if (arguments.length > length) {
      (this?.[name] === member ? warnOfSurplus : warnIfNoCallback)(name, arguments);
    }
    return length > 2 ? call(a, b, c) : length > 1 ? call(a, b) : length > 0 ? call(a) : call();
  }
  return Object.defineProperty(member, 'length', { value: length });
}
