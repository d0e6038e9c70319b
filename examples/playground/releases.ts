// Releases of OCaml, written as OCaml writes them: 4.02 and 5.2.
import { readVersion } from '../../compat/version-text.ts';

/** The release that `version` names, unless it has no minor number. */
export function releaseOf(version: string): string | undefined {
  const [major, minor] = readVersion(version).map(BigInt);
  if (minor === undefined) return undefined;
  return `${major}.${`${minor}`.padStart(major < 5 ? 2 : 1, '0')}`;
}

/** Whether `release` came before `other`, as 5.2 does before 5.10. */
export function isBefore(release: string, other: string): boolean {
  return release.localeCompare(other, 'en', { numeric: true }) < 0;
}

/** The name of the releases from `first` to `last`, or from `first` on. */
export function nameOfReleases(first: string, last?: string): string {
  if (first === last) return `OCaml ${first}`;
  return `OCaml ${first} ${last ? `to ${last}` : 'and later'}`;
}
