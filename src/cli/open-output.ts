import { constants, fstatSync, openSync, type Stats, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { isatty } from 'node:tty';
import { systemFailure, UsageError } from './errors.ts';

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // Opening it will say what is wrong.
    return undefined;
  }
}

/** Whether writing there can destroy nothing. Other character devices may be disks, as on macOS. */
function holdsNothing(stats: Stats): boolean {
  const terminals = [1, 2].filter(isatty).map((descriptor) => fstatSync(descriptor));
  const harmless = [statsOf(devNull), statsOf('/dev/tty'), ...terminals];
  return (
    stats.isFIFO() ||
    (stats.isCharacterDevice() && harmless.some((one) => one?.rdev === stats.rdev))
  );
}

/** Opens `path` to write. Throws `UsageError` for a folder, and for what holds data unless `overwrite` is set. */
export function openOutput(path: string, overwrite: boolean): number {
  const stats = statsOf(path);
  if (stats?.isDirectory()) throw new UsageError(`${path} is a folder; name a file in it`);
  try {
    return openSync(
      path,
      stats && holdsNothing(stats) ? constants.O_WRONLY : overwrite ? 'w' : 'wx',
    );
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') {
      throw systemFailure(`cannot open ${path}`, error);
    }
    throw new UsageError(`${path} exists; add --force to overwrite it`);
  }
}
