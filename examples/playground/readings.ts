// Says in words how the seed and the arguments were read, whether or not they can be used.
import { CALLS } from './catalogue.ts';
import { argumentsOf, LONGEST_FIELD, seedOf } from './fields.ts';
import type { Literal } from './literals.ts';
import { type Choices, textOf } from './run.ts';

/** The most items of a list that are written out. */
const LISTED = 8;

function written(value: Literal): string {
  if (!Array.isArray(value))
    return typeof value === 'string' ? JSON.stringify(value) : textOf(value);
  return `[${[...value.slice(0, LISTED).map(written), ...(value.length > LISTED ? ['…'] : [])].join(', ')}]`;
}

function inWords(value: Literal): string {
  if (Array.isArray(value)) return `a list of ${value.length}: ${written(value)}`;
  if (value === '') return 'the empty text';
  return `the ${typeof value === 'string' ? 'text' : 'number'} ${written(value)}`;
}

/** Empty if `text` cannot be read, since the field's error then says why. */
function readingOf(text: string, read: (text: string) => Literal[]): string {
  if (text.length > LONGEST_FIELD) return '';
  try {
    return `Read as ${read(text).map(inWords).join('\nand ') || 'no arguments'}`;
  } catch {
    return '';
  }
}

/** The words that stand under the seed, and under the arguments. */
export function readingsOf(choices: Choices): Record<'seed' | 'args', string> {
  const call = CALLS.find(({ name }) => name === choices.call);
  return {
    seed: readingOf(choices.seed, (text) => [seedOf(text)]),
    args: call ? readingOf(choices.args, (text) => argumentsOf(call, text)) : '',
  };
}
