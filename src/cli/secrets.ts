import type { Command } from 'commander';
import type { ByteGenerator } from '../crypto/generators/generator.ts';
import { randomPassword } from '../crypto/secrets/password/password.ts';
import { DEFAULT_PASSWORD_LENGTH } from '../crypto/secrets/password/rules.ts';
import { randomString } from '../crypto/secrets/string.ts';
import { wholeNumber } from './counts.ts';
import {
  addGeneratorOptions,
  createGenerator,
  type GeneratorOptions,
} from './generator-options.ts';
import { printLines } from './output.ts';
import { warn } from './standard-streams.ts';

interface SecretOptions extends GeneratorOptions {
  length: number;
  count: number;
}

const PASSWORD_EXAMPLES = `
Examples:
  ocaml-random password --length 24 --digit --mixed-case
  ocaml-random password --min-digits 2 --one-of '!?#' --exclude 0O1lI -n 5`;

const STRING_EXAMPLES = `
The classes that are named are used; if none is, all that are not turned off.

Examples:
  ocaml-random string --length 6 --digits
  ocaml-random string --no-upper
  ocaml-random string --alphabet ACGT -n 10`;

const LEAST_COUNTS: Record<string, string> = {
  'min-digits': 'digits',
  'min-lower': 'lower-case letters',
  'min-upper': 'upper-case letters',
  'min-one-of': 'of the --one-of characters',
};

/** A parser for the values of `flag`, which add up. It warns of what looks like a range, a class or a list. */
function characters(flag: string): (text: string, earlier?: string) => string {
  return (text, earlier = '') => {
    const range = text.match(/[\da-z]-[\da-z]/gi)?.find(([first, , last]) => first < last);
    const pattern = range ?? /\[:[a-z]+:\]|\\[dw]|^(?:[^,],){2,}[^,]$/u.exec(text)?.[0];
    if (pattern) {
      warn(
        `${flag} takes each character as it is, so ${pattern} is no range, class or list. Write them out, with any - last`,
      );
    }
    return earlier + text;
  };
}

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
    const generator = await createGenerator(options, 'secret');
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
    .option('--one-of <characters>', 'require one of these', characters('--one-of'))
    .option('--exclude <characters>', 'bar these', characters('--exclude'))
    .addHelpText('after', PASSWORD_EXAMPLES);
  for (const [name, what] of Object.entries(LEAST_COUNTS)) {
    password.option(`--${name} <count>`, `require this many ${what}`, wholeNumber(`--${name}`));
  }
  printing(password, DEFAULT_PASSWORD_LENGTH, randomPassword);

  const string = program
    .command('string')
    .description('print a random string')
    .option('--alphabet <characters>', 'use these instead of classes', characters('--alphabet'))
    .addHelpText('after', STRING_EXAMPLES);
  for (const [name, range] of Object.entries({ digits: '0-9', lower: 'a-z', upper: 'A-Z' })) {
    string.option(`--${name}`, `use ${range}`).option(`--no-${name}`, `leave out ${range}`);
  }
  printing(string, 32, randomString);
}
