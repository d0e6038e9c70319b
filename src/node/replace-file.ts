import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname, sep } from 'node:path';

const PRIVATE = 0o600;

/** What Node's permission model throws. It refuses some calls on a descriptor, whatever is allowed. */
const DENIED = 'ERR_ACCESS_DENIED';

/** Why a file that can be written cannot be replaced: it is mounted, or its folder or owner forbids it. */
const IRREPLACEABLE: string[] = ['EBUSY', 'EXDEV', 'EROFS', 'EACCES', 'EPERM', 'EINVAL', DENIED];

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** Runs `action`, and then `instead` if it failed with one of `codes`. */
function tolerating(codes: string[], action: () => void, instead?: () => void): void {
  try {
    action();
  } catch (error) {
    if (!codes.includes(codeOf(error))) throw error;
    instead?.();
  }
}

function withFile(path: string, flags: string | number, use: (descriptor: number) => void): void {
  const descriptor = fs.openSync(path, flags, PRIVATE);
  try {
    use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Opens `path` so that each write reaches the disk even where `fsync` is refused, and syncs at the end. */
function writeThrough(path: string, flags: number, write: (descriptor: number) => void): void {
  withFile(path, flags | fs.constants.O_WRONLY | fs.constants.O_SYNC, (descriptor) => {
    write(descriptor);
    tolerating([DENIED], () => fs.fsyncSync(descriptor));
  });
}

function makePrivate(descriptor: number, path: string): void {
  if ((fs.fstatSync(descriptor).mode & 0o7777) === PRIVATE) return;
  tolerating(
    [DENIED],
    () => fs.fchmodSync(descriptor, PRIVATE),
    () => fs.chmodSync(path, PRIVATE),
  );
}

function keepOwner(descriptor: number, path: string, { uid, gid }: fs.Stats): void {
  const now = fs.fstatSync(descriptor);
  if (now.uid === uid && now.gid === gid) return;
  tolerating(
    [DENIED],
    () => fs.fchownSync(descriptor, uid, gid),
    () => fs.lchownSync(path, uid, gid),
  );
}

function byRenaming(path: string, text: string, old: fs.Stats | undefined): void {
  // The name is cut, so that the ending never makes it too long.
  const temporary = `${dirname(path)}${sep}${basename(path).slice(0, 40)}.${randomUUID()}.tmp`;
  let made = false;
  try {
    writeThrough(temporary, fs.constants.O_CREAT | fs.constants.O_EXCL, (descriptor) => {
      made = true;
      // The umask may have taken the owner's own bits.
      makePrivate(descriptor, temporary);
      if (old) keepOwner(descriptor, temporary, old);
      fs.writeFileSync(descriptor, text);
    });
    fs.renameSync(temporary, path);
  } catch (error) {
    if (made) fs.rmSync(temporary, { force: true });
    // The user knows nothing of the temporary file.
    const failure = error as NodeJS.ErrnoException;
    failure.message = failure.message
      .replace(`'${temporary}' -> `, '')
      .replace(temporary, () => path);
    if (failure.path) failure.path = path;
    throw failure;
  }
  try {
    withFile(dirname(path), 'r', fs.fsyncSync);
  } catch {
    // Windows and some file systems cannot sync a folder. The file is in place all the same.
  }
}

/** One write covers all of the old text, so that the file is never empty or half old. */
function inPlace(path: string, text: string, oldSize: number): void {
  writeThrough(path, fs.constants.O_CREAT, (descriptor) => {
    // Only its owner may change the mode.
    tolerating(['EPERM'], () => makePrivate(descriptor, path));
    fs.writeSync(descriptor, text.padEnd(oldSize), 0);
    fs.ftruncateSync(descriptor, text.length);
  });
}

/**
 * Makes the ASCII `text` the content of `path`, with mode 0600 and the same owner. It is written beside
 * the file and renamed over it, so a kill or a power cut leaves the whole old file or the whole new one.
 * A file that cannot be replaced, or that has other hard links, is overwritten instead.
 */
export function replaceFile(path: string, text: string): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const overwrite = (): void => inPlace(path, text, old?.size ?? 0);
  if (old && old.nlink > 1) overwrite();
  else tolerating(IRREPLACEABLE, () => byRenaming(path, text, old), overwrite);
}
