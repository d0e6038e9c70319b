// JSON.stringify writes `{}` for an object that keeps its state in private, and a game would be lost in silence.
import { warn } from './warn.ts';

/** What `toJSON` gives for `what`, which cannot be saved: an empty object, after a warning with `advice`. */
export function unsaved(what: string, advice: string): unknown {
  warn(`JSON.stringify saves nothing of ${what}; ${advice}`);
  return {};
}

/** Gives `object` such a `toJSON`, which is not enumerable, and returns it. */
export function addJSONWarning<T extends object>(object: T, what: string, advice: string): T {
  const value = (): unknown => unsaved(what, advice);
  return Object.defineProperty(object, 'toJSON', { value, writable: true, configurable: true });
}
