import type { Command } from 'commander';
import type { ByteGenerator } from '../crypto/generators/generator.ts';
import { randomPassword } from '../crypto/secrets/password.ts';
import { randomString } from '../crypto/secrets/string.ts';
import { wholeNumber } from './counts.ts';
import {
  addGeneratorOptions,
  createGenerator,
  type GeneratorOptions,
} from './generator-options.ts';
import { printLines } from './output.ts';

interface SecretOptions extends GeneratorOptions {
  length: number;
  count: number;
}

const PASSWORD_EXAMPLES = `
Examples:
  ocaml-random password --length 24 --digit --mixed-case
  ocaml-random password --one-of '!?#' --exclude 0O1lI -n 5`;

const STRING_EXAMPLES = `
The classes that are named are used; if none is, all that are not turned off.

Examples:
  ocaml-random string --length 6 --digits
  ocaml-random string --no-upper
  ocaml-random string --alphabet ACGT -n 10`;

/** Completes a command whose own options have the names of those of `make`. */
function printing(
  command: Command,
  defaultLength: number,
  make: (options: { length: number; generator: ByteGenerator }) => string,
): void {
  command
    .option('-l, --length <count>', 'how many characters', wholeNumber('--length'), defaultLength)
    .option('-n, --count <count>', 'how many to print', wholeNumber('-n'), 1);
  addGeneratorOptions(command).action(async (options: SecretOptions) => {
    const {
      count,
      generator: _name,
      seed: _text,
      seedHex: _hex,
      seedFile: _file,
      ...rules
    } = options;
    const generator = await createGenerator(options);
    await printLines(count, () => make({ ...rules, generator }));
  });
}

/** Adds `ocaml-random password` and `ocaml-random string`. */
export function addSecretCommands(program: Command): void {
  const password = program
    .command('password')
    .description('print a password of letters, digits and any --one-of characters')
    .option('--digit', 'require a digit')
    .option('--mixed-case', 'require a lower-case and an upper-case letter')
    .option('--one-of <characters>', 'require one of these')
    .option('--exclude <characters>', 'bar these')
    .addHelpText('after', PASSWORD_EXAMPLES);
  printing(password, 20, randomPassword);

  const string = program
    .command('string')
    .description('print a random string')
    .option('--alphabet <characters>', 'use these instead of classes')
    .addHelpText('after', STRING_EXAMPLES);
  for (const [name, characters] of Object.entries({ digits: '0-9', lower: 'a-z', upper: 'A-Z' })) {
    string
      .option(`--${name}`, `use ${characters}`)
      .option(`--no-${name}`, `leave out ${characters}`);
  }
  printing(string, 32, randomString);
}
