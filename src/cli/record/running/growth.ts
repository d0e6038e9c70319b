// Tells the user of a recording that grows large, while there is still time to stop it.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { warn } from '../../standard-streams.ts';

/** About a million draws. A log is larger than its raw file, since each of its lines has its places. */
const LARGE_MB = 25;
const CHECK_MS = 500;

const bytesIn = (folder: string): number =>
  readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);

/** Warns once if the raw files in `folder` grow large before `running` has settled. */
export function watchingGrowth<T>(folder: string, running: Promise<T>): Promise<T> {
  const timer = setInterval(() => {
    if (bytesIn(folder) < LARGE_MB * 1e6) return;
    clearInterval(timer);
    warn(
      `the recording has passed ${LARGE_MB} MB and is still growing, and its log can be several times as large. To log only the first draws, run record with --max-draws 100,000`,
    );
  }, CHECK_MS);
  return running.finally(() => clearInterval(timer));
}
