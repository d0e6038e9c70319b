import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of `names` on the PATH. */
export const onPath = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** Skips the running test if `found` is missing. In CI, where all must run, it fails instead. */
export function needs(context, name, found) {
  if (!found && process.env.CI) throw new Error(`${name} is not installed`);
  context.skip(!found, `${name} is not installed`);
  return found;
}
