// A generator in a start-up snapshot is the same in every process that is restored from it. A user's callback
// may be the first thing to run there, so a generator is marked as the snapshot is taken, and renewed before any use.
import type { ByteGenerator } from './generator.ts';

let due: WeakMap<ByteGenerator, () => void> | undefined;

/** Has `renew` called before the next use of `generator`. */
export function renewBeforeUse(generator: ByteGenerator, renew: () => void): void {
  due ??= new WeakMap();
  due.set(generator, renew);
}

/** Renews `generator`, if it is marked. If that throws, it stays marked. */
export function renewIfDue(generator: ByteGenerator): void {
  const renew = due?.get(generator);
  if (!renew) return;
  renew();
  due?.delete(generator);
}
