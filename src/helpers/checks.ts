import { invalid, invalidSecret } from '../api/errors.ts';
import type { Draws } from '../api/types.ts';

/** Throws `InvalidArgument` unless `random` is a module or a state. */
export function checkDraws(call: string, random: Draws): void {
  // `Random.State` has draws too, but they take a state first.
  if (typeof random?.fullInt !== 'function' || 'ofBinaryString' in random) {
    throw invalidSecret(call, 'a module such as Random, or a state, as the first argument', random);
  }
}

/** Throws `InvalidArgument` unless `list` is an array or typed array of at least `least` items. */
export function checkList(call: string, name: string, list: unknown, least: 0 | 1): void {
  // Of views, only a `DataView` has no length.
  if (!((Array.isArray(list) || ArrayBuffer.isView(list)) && (list as unknown[]).length >= least)) {
    throw invalid(call, `${name} in ${least ? 'a non-empty' : 'an'} array or typed array`, list);
  }
}
