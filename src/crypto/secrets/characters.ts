import { checkTextLength, invalid } from '../../api/errors.ts';
import { MAX_INPUT_TEXT } from '../checks.ts';

/** The three classes of ASCII characters, in the order in which alphabets list them. */
export const CLASSES = {
  digits: '0123456789',
  lower: 'abcdefghijklmnopqrstuvwxyz',
  upper: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ',
} as const;

/** The distinct code points of the option `name`, in order. Throws `InvalidArgument` for a bad one. */
export function distinctCharacters(call: string, name: string, text: unknown): Set<string> {
  if (typeof text !== 'string') throw invalid(call, `${name} to be a string`, text);
  checkTextLength(`${call}: ${name}`, text, MAX_INPUT_TEXT);
  // Two lone surrogates could meet in the result and become one character.
  if (/[\ud800-\udfff]/u.test(text)) {
    throw invalid(call, `${name} to be a string without lone surrogates`, text);
  }
  return new Set(text);
}
