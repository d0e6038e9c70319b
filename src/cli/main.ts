#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { InvalidArgument } from '../api/errors.ts';
import { prepareArguments } from './arguments.ts';
import { addBytesCommand } from './bytes/command.ts';
import { addDrawCommand } from './draw/command.ts';
import { isClosedPipe, UsageError } from './errors.ts';
import { addExplainCommand } from './explain/command.ts';
import { Output } from './output.ts';
import { addRecordCommand } from './record/command.ts';
import { addSecretCommands } from './secrets.ts';
import { report, standardStream } from './standard-streams.ts';
import { addTraceCommand } from './trace/command.ts';

const EXAMPLES = `
Examples:
  ocaml-random bytes 4GiB -o test.bin
  ocaml-random draw int 100 --ocaml 4.14 --seed 42 -n 3
  ocaml-random record -- dune exec bin/main.exe
  ocaml-random explain ocaml-random.trace
  ocaml-random password --digit --mixed-case
  ocaml-random string --length 6 --digits`;

/** The value in a misspelt `--option=value`, which may be a seed. */
const JOINED_VALUE = /^(unknown option '[^=]*)=.*'/s;

/** `print` gets the help or the version, which commander would write without checking for a failure. */
function createProgram(print: (text: string) => void): Command {
  const { version } = createRequire(import.meta.url)('../package.json');
  const program = new Command('ocaml-random')
    .description("Random bytes, OCaml's own numbers, and passwords.")
    .version(version)
    .addHelpText('after', EXAMPLES)
    .configureOutput({
      writeOut: print,
      writeErr: (text) => standardStream('stderr').write(text),
      outputError: (message) =>
        report(message.replace(/^error: /, '').replace(JOINED_VALUE, "$1'")),
    })
    .exitOverride();
  addBytesCommand(program);
  addDrawCommand(program);
  addRecordCommand(program);
  addExplainCommand(program);
  addTraceCommand(program);
  addSecretCommands(program);
  return program;
}

/** Reports `error` in one line, and gives the exit code. */
function finish(error: unknown): number {
  if (error instanceof CommanderError) return 2;
  if (isClosedPipe(error)) return 0;
  report(error instanceof Error ? error.message : String(error));
  return error instanceof UsageError || error instanceof InvalidArgument ? 2 : 1;
}

async function main(words: string[]): Promise<void> {
  let printed = '';
  const program = createProgram((text) => {
    printed += text;
  });
  try {
    await program.parseAsync(prepareArguments(program, words), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError && error.exitCode === 0)) throw error;
    await Output.standard().write(Buffer.from(printed));
  }
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  process.exitCode = finish(error);
}
