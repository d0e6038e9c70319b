import { invalidSecret } from './errors.ts';
import type { Draws } from './types.ts';

/** Throws `InvalidArgument` unless `random` is a module or a state. */
export function checkDraws(call: string, random: Draws): void {
  // `Random.State` has draws too, but they take a state first.
  if (typeof random?.fullInt !== 'function' || 'ofBinaryString' in random) {
    throw invalidSecret(call, 'a module such as Random, or a state, as the first argument', random);
  }
}
