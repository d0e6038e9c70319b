// Private fields cannot be read through a proxy, as reactive stores make, nor from a clone.
import { ifSupported } from '../platform/node-builtins.ts';
import { warnOfSurplus } from './surplus.ts';

const LINK: unique symbol = /* @__PURE__ */ Symbol();

type Linked<T> = { [LINK]?: () => T };

/**
 * Lets `original` find `object`. The link is a function, since stores wrap every object that they
 * hand out. If it is enumerable, `object` is deep-equal to no other.
 */
export function link(object: object, enumerable: boolean): void {
  Object.defineProperty(object, LINK, { value: () => object, writable: true, enumerable });
}

/**
 * The linked object that `receiver` is, or is a proxy of. Throws a `TypeError` that says what to do
 * if `call` was made on a clone, or without its object.
 */
export function original<T extends object>(receiver: T, call: string): T {
  const object = (receiver as Linked<T> | undefined)?.[LINK]?.();
  if (object) {
    if (object === receiver) return object;
    // A clone may have copied the link, but only a proxy sees it change.
    const renewed = (): T => object;
    Reflect.set(object, LINK, renewed);
    if ((receiver as Linked<T>)[LINK] === renewed) return object;
  }
  throw new TypeError(`${call}: called on a clone or detached: use copy(), or an arrow function`);
}

/** `original`, for a call of the method `name` with `args`, of which it warns if they are too many. */
export function calledOn<T extends object>(receiver: T, name: string, args: IArguments): T {
  const object = original(receiver, name);
  if (args.length > Object.getPrototypeOf(object)[name].length) warnOfSurplus(name, args);
  return object;
}

/**
 * Writes to `object` through `receiver`, if that is a proxy of it. Valtio reuses the last snapshot of an
 * object until it sees a write. Vue keeps none, and would rerun or warn, so it is spared.
 */
export function tellOfChange(receiver: object, object: object): void {
  if (receiver === object || (receiver as { __v_raw?: object }).__v_raw) return;
  ifSupported(() => Reflect.set(receiver, LINK, () => object));
}
