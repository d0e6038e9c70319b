// Reads the seed that a command's options give. It may be a secret, so no message quotes any of it.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { freshBytes } from '../crypto/entropy/system.ts';
import { encodingOf } from '../platform/text-files.ts';
import { systemFailure, UsageError } from './errors.ts';
import { warn } from './standard-streams.ts';

/** At most one of these is given. */
export interface SeedOptions {
  seed?: string;
  seedHex?: string;
  seedFile?: string;
}

/** What the output is for. An empty seed is refused for a secret. */
export type Use = 'secret' | 'data';

function parseHex(text: string): Uint8Array {
  const groups = text
    .trim()
    .split(/\s+/)
    .map((group) => group.replace(/^0x/i, ''));
  if (/[^\da-f]/iu.test(groups.join(''))) {
    throw new UsageError('--seed-hex: expected hex digits, got another character');
  }
  const uneven = groups.find((group) => group === '' || group.length % 2 === 1);
  if (uneven !== undefined) {
    throw new UsageError(
      `--seed-hex: expected pairs of hex digits, got a group of ${uneven.length}`,
    );
  }
  return Buffer.from(groups.join(''), 'hex');
}

/** An unset variable leaves an empty seed, or a lone newline if it was echoed into a file. */
function checkContent(flag: string, start: string, use: Use): void {
  if (start.trim() !== '') return;
  const problem = `${start ? 'only white space' : 'empty'}, so everyone gets the same output`;
  if (start === '' && use === 'secret') {
    throw new UsageError(
      `${flag}: expected a seed, got one that is ${problem}; leave it out to seed from the system`,
    );
  }
  warn(`the seed of ${flag} is ${problem}`);
}

async function hashFile(path: string, use: Use): Promise<Uint8Array> {
  const hash = createHash('sha256');
  let decoder: TextDecoder | undefined;
  let content = '';
  try {
    for await (const chunk of createReadStream(path)) {
      hash.update(chunk);
      if (content.trim() !== '') continue;
      // A byte-order mark counts as white space, and so do the zeros of UTF-16 that lacks one.
      decoder ??= new TextDecoder(encodingOf(chunk), { ignoreBOM: true });
      content = decoder.decode(chunk, { stream: true }).replaceAll('\0', ' ') || ' ';
    }
  } catch (error) {
    throw systemFailure(`cannot read ${path}`, error);
  }
  checkContent('--seed-file', content, use);
  return hash.digest();
}

function fromText(text: string, use: Use): Uint8Array {
  checkContent('--seed', text, use);
  return Buffer.from(text);
}

/** The seed that the options give, or one from the system. */
export async function readSeed(options: SeedOptions, use: Use): Promise<Uint8Array> {
  const { seed, seedHex, seedFile } = options;
  if (seed !== undefined) return fromText(seed, use);
  if (seedHex !== undefined) return parseHex(seedHex);
  return seedFile === undefined ? freshBytes('seed') : hashFile(seedFile, use);
}

/** Where the seed comes from, in words. */
export function seedOrigin({ seed, seedHex, seedFile }: SeedOptions): string {
  if (seed !== undefined) return '--seed';
  if (seedHex !== undefined) return '--seed-hex';
  return seedFile === undefined ? 'the system' : `the file ${seedFile}`;
}
