// Goes over the words of the command line before commander does, which would take any word as a value,
// and most of OCaml's negative literals as options.
import type { Command, Option } from 'commander';
import { UsageError } from './errors.ts';
import { warn } from './standard-streams.ts';

/** What every command takes. */
const COMMON_FLAGS: string[] = ['--', '-h', '--help', '-V', '--version'];

/** The options whose values add up when they are repeated. */
const LISTS: string[] = ['--alphabet', '--exclude', '--one-of'];

/** What one word holds. Only its last `option` can have a value, which may be `joined` to it. */
interface Word {
  earlier?: Option[];
  option?: Option;
  joined?: string;
}

/** The options in `word`, which may be `--long`, `--long=value` or short ones in a row. */
function optionsIn(command: Command, word: string): Word {
  const find = (flag: string): Option | undefined =>
    command.options.find(({ long, short }) => flag === long || flag === short);
  const [, long, value] = /^(--[^=]+)(?:=(.*))?$/s.exec(word) ?? [];
  if (long) return { option: find(long), joined: value };
  const earlier: Option[] = [];
  for (let i = 1; word[0] === '-' && i < word.length; i++) {
    const option = find(`-${word[i]}`);
    const joined = word.slice(i + 1) || undefined;
    if (!option || option.required || !joined) return { earlier, option, joined };
    earlier.push(option);
  }
  return {};
}

function warnOfRepeats(options: Option[]): void {
  // `--digits` and `--no-digits` are one option.
  const names = options.map(({ long = '' }) => long.replace('--no-', '--'));
  const repeated = names.filter((name, i) => names.indexOf(name) < i && !LISTS.includes(name));
  for (const name of new Set(repeated))
    warn(`${name} is given more than once; the last one counts`);
}

/** Node has already turned such bytes into U+FFFD, so what they were is lost. */
function warnOfBadBytes(words: string[]): void {
  if (!words.some((word) => word.includes('\ufffd'))) return;
  warn(
    'an argument holds bytes that are not UTF-8, which all count as U+FFFD. Convert it with iconv; for a seed, use --seed-file',
  );
}

/** Throws `UsageError` if `value`, the word after `option`, is a flag. It may be a seed, so is not quoted. */
function checkValue(command: Command, option: Option, value: string): void {
  const advice = `If it is meant as the value, join the two, as in ${option.long}=VALUE`;
  const inner = optionsIn(command, value);
  // `-n5` is a flag, but `-name` need not be.
  const isFlag = inner.option && (value.startsWith('--') || /^\d*$/.test(inner.joined ?? ''));
  if (isFlag || COMMON_FLAGS.includes(value)) {
    const flag = inner.option?.long ?? value;
    throw new UsageError(`${option.long}: expected a value, got the flag ${flag}. ${advice}`);
  }
  if (inner.option || /^--[a-z]/i.test(value)) {
    warn(`the word after ${option.long} looks like a flag, and is used as its value. ${advice}`);
  }
}

/** `words` for commander. Throws `UsageError` where a flag stands in the place of a value. */
export function prepareArguments(program: Command, words: string[]): string[] {
  const command = program.commands.find((one) => one.name() === words[0]);
  const prepared = [...words];
  const given: Option[] = [];
  for (let i = 1; command && i < words.length && words[i] !== '--'; i++) {
    const { earlier = [], option, joined } = optionsIn(command, words[i]);
    given.push(...earlier, ...(option ? [option] : []));
    if (option?.required && joined === undefined && i + 1 < words.length) {
      checkValue(command, option, words[++i]);
    } else if (command.name() === 'draw' && /^-[\d.]/.test(words[i])) {
      prepared[i] = `(${words[i]})`;
    }
  }
  warnOfRepeats(given);
  warnOfBadBytes(words);
  return prepared;
}
