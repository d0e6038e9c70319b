import { setImmediate as nextTurn } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { type Command, Option } from 'commander';
import { choiceOption } from '../choices.ts';
import { parseByteCount } from '../counts.ts';
import { addGeneratorOptions, type GeneratorOptions } from '../generator-options.ts';
import { Output } from '../output.ts';
import { Progress } from '../progress.ts';
import { seedOrigin } from '../seed-options.ts';
import { report, warn } from '../standard-streams.ts';
import { chunks, createFiller } from './chunks.ts';
import { encodedSize, type Format, TEXT_FORMATS } from './formats.ts';

interface BytesOptions extends GeneratorOptions {
  format?: Format;
  output?: string;
  force?: boolean;
  discard?: boolean;
  quiet?: boolean;
}

type Sink = Pick<Output, 'written' | 'isTerminal' | 'isRegularFile' | 'write' | 'close'>;

const TERMINAL_COUNT = 64;
/** The longest that Ctrl-C and the progress line wait for their turn. */
const TURN_MS = 20;

const EXAMPLES = `
A count reads 4096, 1,000, 1_000, 64k, 4GiB or 1.5GB: k and KiB are 1024, kB is 1000.

Examples:
  ocaml-random bytes 32 --format base64
  ocaml-random bytes 1.5GB --seed fixture -o test.bin
  ocaml-random bytes | dieharder -a -g 200
  ocaml-random bytes 2GiB --generator chacha20 --discard`;

function openSink({ discard, output, force = false }: BytesOptions): Sink {
  if (!discard)
    return output === undefined || output === '-' ? Output.standard() : Output.file(output, force);
  return {
    written: 0,
    isTerminal: false,
    isRegularFile: false,
    async write(bytes) {
      this.written += bytes.length;
    },
    close() {},
  };
}

async function copy(source: Iterable<Uint8Array>, sink: Sink): Promise<void> {
  let lastTurn = performance.now();
  for (const chunk of source) {
    await sink.write(chunk);
    if (performance.now() - lastTurn >= TURN_MS) {
      await nextTurn();
      lastTurn = performance.now();
    }
  }
  sink.close();
}

async function writeBytes(words: string[], options: BytesOptions): Promise<void> {
  // All else is checked before the output is opened, which may empty a file.
  const mayBeSeed = (options.seed ?? options.seedHex) !== undefined;
  const given = words.length > 0 ? parseByteCount(words.join(' '), mayBeSeed) : undefined;
  const fill = await createFiller(options);
  const sink = openSink(options);
  const count = given ?? (sink.isTerminal ? TERMINAL_COUNT : Number.POSITIVE_INFINITY);
  const format = options.format ?? (sink.isTerminal ? 'hex' : 'binary');

  if (given === undefined && sink.isRegularFile) {
    warn('with no count, the file grows until Ctrl-C or until the disk is full');
  }

  const verb = options.discard ? 'generated' : 'wrote';
  const source = isatty(2) ? `; ${options.generator}, seeded from ${seedOrigin(options)}` : '';
  const progress = new Progress(() => sink.written, encodedSize(count, format));
  if (!options.quiet && isatty(2) && !sink.isTerminal) progress.show();
  process.once('SIGINT', () => {
    progress.hide();
    report(`interrupted; ${verb} ${progress.summary()}${source}`);
    // A shell ends its loop only if the command died of the signal. Process 1 cannot, and exits.
    process.kill(process.pid, 'SIGINT');
    process.exit(130);
  });

  try {
    await copy(chunks(fill, count, format), sink);
  } catch (error) {
    // Ctrl-C also kills the reader of a pipe. Two turns let its signal be seen first.
    await nextTurn();
    await nextTurn();
    throw error;
  } finally {
    progress.hide();
  }
  if (!options.quiet && (options.discard || progress.isLong))
    report(`${verb} ${progress.summary()}${source}`);
}

/** Adds `ocaml-random bytes`. */
export function addBytesCommand(program: Command): void {
  const command = program
    .command('bytes')
    .description('write random bytes')
    .usage('[options] [count]')
    .argument('[count...]', 'how many (default: endless, or 64 on a terminal)');
  addGeneratorOptions(command)
    .addOption(
      choiceOption('--format <name>', 'binary unless on a terminal, which gets hex', [
        'binary',
        ...Object.keys(TEXT_FORMATS),
      ]),
    )
    .option('-o, --output <file>', 'write to this file or device')
    .option('--force', 'overwrite it if it exists')
    .addOption(
      new Option('--discard', 'write nothing, to measure the generator').conflicts([
        'output',
        'format',
      ]),
    )
    .option('-q, --quiet', 'show no progress and no summary')
    .addHelpText('after', EXAMPLES)
    .action(writeBytes);
}
