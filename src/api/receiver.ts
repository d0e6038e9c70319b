// Private fields cannot be read through a proxy, as reactive stores make, nor from a clone.
import { ifSupported } from '../platform/node-builtins.ts';
import { warnOfSurplus } from './surplus.ts';

const LINK: unique symbol = /* @__PURE__ */ Symbol.for('ocaml-random link');

/**
 * Leads from a proxy to its object. All links are deep-equal, so a state can hold one in a plain property:
 * defining a hidden one would take longer than all the rest of a copy.
 */
class Link {
  readonly #object: object;

  constructor(object: object) {
    this.#object = object;
  }

  /** The object that `link` leads to, if it is a link and no clone of one. */
  static follow(link: object): object | undefined {
    return #object in link ? link.#object : undefined;
  }

  /** Valtio wraps every object in a proxy, which would hide `#object`, but leaves an iterable alone. */
  *[Symbol.iterator](): Iterator<never> {}
}

/** A descriptor gets past a store that wraps what it hands out. */
const linkOf = (holder: object): object =>
  Object(Object.getOwnPropertyDescriptor(Object(holder), LINK)?.value);

/** Gives `holder` a new link, by which `original` finds `object`. */
export function link(object: object, holder: object = object): Link {
  const renewed = new Link(object);
  (holder as { [LINK]?: Link })[LINK] = renewed;
  return renewed;
}

/**
 * What is wrong with `receiver`. A class without `copy` says in `insteadOfClone` how to get a second object. That key
 * is no symbol, since a bundler keeps any class with a computed key.
 */
function faultOf(receiver: unknown): string {
  const { copy, insteadOfClone: advice = copy && 'clone with copy()' } = Object(receiver);
  return advice
    ? `on a clone: ${advice}`
    : 'without its object: wrap a callback in an arrow function';
}

/**
 * The linked object that `receiver` is, or is a proxy of. Throws a `TypeError` that says what to do
 * if `call` was made on a clone, or without its object.
 */
export function original<T extends object>(receiver: T, call: string): T {
  const object = Link.follow(linkOf(receiver));
  // A clone may have copied the link, but only a proxy sees it change.
  if (object && (object === receiver || ifSupported(() => link(object)) === linkOf(receiver)))
    return object as T;
  throw new TypeError(`${call}: called ${faultOf(receiver)}`);
}

/** `original`, for a call of the method `name` with `args`, of which it warns if they are too many. */
export function calledOn<T extends object>(receiver: T, name: string, args: IArguments): T {
  const object = original(receiver, name);
  if (args.length > Object.getPrototypeOf(object)[name].length) warnOfSurplus(name, args);
  return object;
}

/**
 * Writes to `object` through its `proxy`. Valtio reuses the last snapshot of an object until it sees a write.
 * Vue keeps none, and would rerun or warn, so it is spared.
 */
export function notifyStore(proxy: object, object: object): void {
  if (!(proxy as { __v_raw?: object }).__v_raw) ifSupported(() => link(object, proxy));
}

const IDENTITY: unique symbol = /* @__PURE__ */ Symbol();

/** Makes `object` deep-equal to no other, as befits one that shows nothing of its state. */
export function makeUnique(object: object): void {
  (object as { [IDENTITY]?: () => void })[IDENTITY] = () => {};
}
