import { type Command, Option } from 'commander';
import { ChaCha20 } from '../crypto/generators/chacha20.ts';
import { Fortuna } from '../crypto/generators/fortuna.ts';
import type { ByteGenerator } from '../crypto/generators/generator.ts';
import { HmacDrbg } from '../crypto/generators/hmac-drbg.ts';
import { choiceOption } from './choices.ts';
import { readSeed, type SeedOptions, type Use } from './seed-options.ts';

const GENERATORS = { fortuna: Fortuna, chacha20: ChaCha20, 'hmac-drbg': HmacDrbg } as const;

/** What `addGeneratorOptions` adds to a command's options. */
export interface GeneratorOptions extends SeedOptions {
  generator: keyof typeof GENERATORS;
}

/** Gives `command` the options that choose a generator and its seed. */
export function addGeneratorOptions(command: Command): Command {
  return command
    .addOption(
      choiceOption('--generator <name>', 'the generator', Object.keys(GENERATORS)).default(
        'fortuna',
      ),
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

/** The seeded generator that the options choose. */
export async function createGenerator(options: GeneratorOptions, use: Use): Promise<ByteGenerator> {
  return new GENERATORS[options.generator]({ seed: await readSeed(options, use) });
}
