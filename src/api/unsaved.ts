// JSON.stringify writes `{}` for an object that keeps its state in private, and a game would be lost in silence.
import { warn } from './warn.ts';

/** What `toJSON` gives for `object`, which is `what` and cannot be saved: itself, after a warning with `advice`. */
export function unsaved(object: object, what: string, advice: string): unknown {
  warn(`JSON.stringify saves nothing of ${what}; ${advice}`);
  return object;
}

/** Gives `object` such a `toJSON`, which is not enumerable, and returns it. */
export function addJSONWarning<T extends object>(object: T, what: string, advice: string): T {
  const value = (): unknown => unsaved(object, what, advice);
  return Object.defineProperty(object, 'toJSON', { value, writable: true, configurable: true });
}
