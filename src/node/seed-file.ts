import fs from 'node:fs';
import { dirname, isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { invalid, refusal } from '../api/errors.ts';
import { checkSurplus } from '../api/surplus.ts';
import { chosenGenerator, type GeneratorOption } from '../crypto/entropy/default.ts';
import { exportEntropy, parseEntropy } from '../crypto/entropy/exported.ts';
import { freshBytes, reseedAfterSnapshot } from '../crypto/entropy/system.ts';
import { concat } from '../platform/bytes.ts';
import { encodingOf } from '../platform/text-files.ts';
import { replaceFile } from './replace-file.ts';

/** Far more than a seed file holds, so that a wrong path does not read a huge file. */
const MAX_FILE_BYTES = 4096;

/** Where a missing file belongs, at the end of any symbolic links. */
function placeFor(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = fs.readlinkSync(path);
  // Not `join`, which would cancel a `..` against a folder that may itself be a link.
  return placeFor(isAbsolute(target) ? target : dirname(path) + sep + target);
}

/**
 * The real path of the seed file, and its seed unless it is missing or empty. Anything else at that
 * path is refused, so that a wrong path never costs the user a file.
 */
function open(call: string, given: string | URL): { path: string; seed?: Uint8Array } {
  // Under jsdom, `URL` is not Node's class.
  const named = (given as URL)?.protocol ? fileURLToPath(String(given)) : given;
  if (typeof named !== 'string' || named === '') throw invalid(call, 'a path or a file URL', given);
  const stats = fs.statSync(named, { throwIfNoEntry: false });
  if (!stats) return { path: placeFor(named) };

  const where = `${call}: ${named}`;
  if (!stats.isFile() || stats.size > MAX_FILE_BYTES) {
    const got = stats.isFile() ? `a file of ${stats.size} bytes` : 'a folder or a device';
    throw refusal(where, 'a seed file', got);
  }
  const path = fs.realpathSync.native(named);
  const bytes = fs.readFileSync(path);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  return text.trim() === '' ? { path } : { path, seed: parseEntropy(where, text) };
}

/**
 * Reseeds the generator with the seed file at `path` and with system entropy, so that two copies of a
 * file never give one stream, and rewrites the file. A missing or empty file is made anew and gives
 * `false`. Throws `InvalidArgument` if `path` holds anything else, and any error of the file system.
 */
export function loadSeedFile(path: string | URL, options: GeneratorOption = {}): boolean {
  checkSurplus('loadSeedFile', arguments, 2);
  const call = 'loadSeedFile';
  const generator = chosenGenerator(call, options);
  const file = open(call, path);
  generator.reseed(concat(file.seed ?? [], freshBytes(call)));
  reseedAfterSnapshot(call, generator);
  replaceFile(file.path, `${exportEntropy(call, generator)}\n`);
  return file.seed !== undefined;
}

/**
 * Writes the generator's exported entropy to `path`, with mode 0600 and the same owner. On Windows that mode
 * does not keep other users out. Throws as `loadSeedFile` does, and `UnseededGenerator` if the generator has no seed.
 */
export function saveSeedFile(path: string | URL, options: GeneratorOption = {}): void {
  checkSurplus('saveSeedFile', arguments, 2);
  const call = 'saveSeedFile';
  const generator = chosenGenerator(call, options);
  replaceFile(open(call, path).path, `${exportEntropy(call, generator)}\n`);
}
