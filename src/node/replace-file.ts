import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname } from 'node:path';

function withFile(path: string, flags: string, use: (descriptor: number) => void): void {
  const descriptor = fs.openSync(path, flags, 0o600);
  try {
    use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Makes `text` the content of `path`, with mode 0600. It is written beside the file and renamed over
 * it, so a kill or a power cut leaves the whole old file or the whole new one.
 */
export function replaceFile(path: string, text: string): void {
  const temporary = `${path}.${randomUUID()}.tmp`;
  try {
    withFile(temporary, 'wx', (descriptor) => {
      // The umask may have taken the owner's own bits.
      fs.fchmodSync(descriptor, 0o600);
      fs.writeFileSync(descriptor, text);
      fs.fsyncSync(descriptor);
    });
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
  try {
    withFile(dirname(path), 'r', fs.fsyncSync);
  } catch {
    // Windows and some file systems cannot sync a folder. The file is in place all the same.
  }
}
