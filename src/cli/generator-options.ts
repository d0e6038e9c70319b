import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { type Command, Option } from 'commander';
import { freshBytes } from '../crypto/entropy/system.ts';
import { ChaCha20 } from '../crypto/generators/chacha20.ts';
import { Fortuna } from '../crypto/generators/fortuna.ts';
import type { ByteGenerator } from '../crypto/generators/generator.ts';
import { HmacDrbg } from '../crypto/generators/hmac-drbg.ts';
import { systemFailure, UsageError } from './errors.ts';

const GENERATORS = { fortuna: Fortuna, chacha20: ChaCha20, 'hmac-drbg': HmacDrbg } as const;

/** What `addGeneratorOptions` adds to a command's options. */
export interface GeneratorOptions {
  generator: keyof typeof GENERATORS;
  seed?: string;
  seedHex?: string;
  seedFile?: string;
}

/** Gives `command` the options that choose a generator and its seed. */
export function addGeneratorOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--generator <name>', 'the generator')
        .choices(Object.keys(GENERATORS))
        .default('fortuna'),
    )
    .addOption(
      new Option('--seed <text>', 'seed with this UTF-8, not from the system').conflicts([
        'seedHex',
        'seedFile',
      ]),
    )
    .addOption(new Option('--seed-hex <hex>', 'seed with these bytes').conflicts('seedFile'))
    .option('--seed-file <path>', "seed with this file's SHA-256");
}

function parseHex(text: string): Uint8Array {
  const groups = text
    .trim()
    .split(/\s+/)
    .map((group) => group.replace(/^0x/i, ''));
  // The text is not quoted, since it may be a secret.
  const stray = /[^\da-f]/iu.exec(groups.join(''));
  if (stray)
    throw new UsageError(`--seed-hex: expected hex digits, got ${JSON.stringify(stray[0])}`);
  const uneven = groups.find((group) => group === '' || group.length % 2 === 1);
  if (uneven !== undefined) {
    throw new UsageError(
      `--seed-hex: expected pairs of hex digits, got a group of ${uneven.length}`,
    );
  }
  return Buffer.from(groups.join(''), 'hex');
}

async function hashFile(path: string): Promise<Uint8Array> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of createReadStream(path)) hash.update(chunk);
  } catch (error) {
    throw systemFailure(`cannot read ${path}`, error);
  }
  return hash.digest();
}

/** The seed that the options give, or one from the system. */
export async function readSeed({ seed, seedHex, seedFile }: GeneratorOptions): Promise<Uint8Array> {
  if (seed !== undefined) return Buffer.from(seed);
  if (seedHex !== undefined) return parseHex(seedHex);
  return seedFile === undefined ? freshBytes('seed') : hashFile(seedFile);
}

/** The seeded generator that the options choose. */
export async function createGenerator(options: GeneratorOptions): Promise<ByteGenerator> {
  return new GENERATORS[options.generator]({ seed: await readSeed(options) });
}
