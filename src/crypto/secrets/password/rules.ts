import { InvalidArgument, invalid } from '../../../api/errors.ts';
import { checkFlags, checkOptions } from '../../../api/options.ts';
import { warn } from '../../../api/warn.ts';
import { checkLength, MAX_TEXT } from '../../checks.ts';
import type { ByteGenerator } from '../../generators/generator.ts';
import { CLASSES, distinctCharacters } from '../characters.ts';

/** The options of `randomPassword`. It draws on ASCII letters, digits and `oneOf`, less `exclude`. */
export interface PasswordOptions {
  /** The count of code points, in [0, 2^20]. Defaults to 20. */
  length?: number | undefined;
  /** Requires a digit. `false` does not bar them: `exclude` does. */
  digit?: boolean | undefined;
  /** Requires a lower-case and an upper-case letter. */
  mixedCase?: boolean | undefined;
  /** Allows these characters and, unless there are none, requires `minOneOf` of them. */
  oneOf?: string | undefined;
  /** The least count of digits, in [0, 64]. */
  minDigits?: number | undefined;
  /** The least count of lower-case letters, in [0, 64]. */
  minLower?: number | undefined;
  /** The least count of upper-case letters, in [0, 64]. */
  minUpper?: number | undefined;
  /** The least count of characters from `oneOf`, in [0, 64]. Defaults to 1 if that has any. */
  minOneOf?: number | undefined;
  /** Bars these characters. */
  exclude?: string | undefined;
  /** Defaults to the default generator. */
  generator?: ByteGenerator | undefined;
}

/** At least so many of these characters. */
export interface Requirement {
  characters: string[];
  least: number;
}

/** Rules that some password meets. */
export interface PasswordRules {
  length: number;
  alphabet: string[];
  /** The required classes, less what is barred. No two share a character. */
  classes: Requirement[];
  /** The classes, and then `oneOf` if it is required. */
  requirements: Requirement[];
}

/** The length of a password unless another is asked for. */
export const DEFAULT_PASSWORD_LENGTH = 20;

const CALL = 'randomPassword';
const COUNTS = ['minDigits', 'minLower', 'minUpper', 'minOneOf'] as const;
const RULES = ['digit', 'mixedCase', 'oneOf', ...COUNTS] as const;

/** Past this, finding a password would no longer be quick. */
const LARGEST_COUNT = 64;

function checkCounts(options: PasswordOptions): void {
  for (const name of COUNTS) {
    const { [name]: count = 0 } = options;
    if (!Number.isInteger(count) || count < 0 || count > LARGEST_COUNT) {
      throw invalid(CALL, `${name} to be an integer in [0, ${LARGEST_COUNT}]`, count);
    }
  }
  if (options.minOneOf && !options.oneOf) {
    throw invalid(CALL, 'characters in oneOf for minOneOf', options.oneOf);
  }
}

/** In `randomString`, `false` bars a class. Here it only does not require one. */
function warnOfFlags({ digit, mixedCase }: PasswordOptions, barred: Set<string>): void {
  const isLeft = (characters: string): boolean => [...characters].some((one) => !barred.has(one));
  const advice = 'false bars no character; did you mean to list them in exclude?';
  if (digit === false && isLeft(CLASSES.digits)) warn(`${CALL}: digit: ${advice}`);
  if (mixedCase === false && isLeft(CLASSES.lower) && isLeft(CLASSES.upper)) {
    warn(`${CALL}: mixedCase: ${advice}`);
  }
}

/** The rules in `options`. Throws `InvalidArgument`, naming the conflict, if none can meet them. */
export function readRules(options: PasswordOptions): PasswordRules {
  checkOptions(CALL, options, ['length', ...RULES, 'exclude', 'generator']);
  const { length = DEFAULT_PASSWORD_LENGTH, digit, mixedCase, oneOf = '', exclude = '' } = options;
  checkLength(CALL, length, MAX_TEXT);
  checkFlags(CALL, { digit, mixedCase });
  checkCounts(options);
  const offered = distinctCharacters(CALL, 'oneOf', oneOf);
  const barred = distinctCharacters(CALL, 'exclude', exclude);
  warnOfFlags(options, barred);

  const allowed = (characters: Iterable<string>, conflict: string): string[] => {
    const left = [...new Set(characters)].filter((character) => !barred.has(character));
    if (left.length === 0)
      throw new InvalidArgument(`${CALL}: ${conflict}, but exclude bars them all`);
    return left;
  };
  const required = (characters: string, least: number, conflict: string): Requirement[] =>
    least > 0 ? [{ characters: allowed(characters, conflict), least }] : [];
  const ofClass = (
    characters: string,
    flag: 'digit' | 'mixedCase',
    count: (typeof COUNTS)[number],
    what: string,
  ): Requirement[] =>
    required(
      characters,
      options[count] || Number(options[flag] ?? 0),
      `${options[count] ? count : flag} needs ${what}`,
    );

  const classes = [
    ...ofClass(CLASSES.digits, 'digit', 'minDigits', 'a digit'),
    ...ofClass(CLASSES.lower, 'mixedCase', 'minLower', 'a lower-case letter'),
    ...ofClass(CLASSES.upper, 'mixedCase', 'minUpper', 'an upper-case letter'),
  ];
  const leastOneOf = options.minOneOf ?? (oneOf ? 1 : 0);
  const requirements = [
    ...classes,
    ...required(oneOf, leastOneOf, 'oneOf needs one of its characters'),
  ];
  const alphabet = allowed(Object.values(CLASSES).join('') + oneOf, 'a password needs characters');

  // One character can count for both `oneOf` and a class.
  const total = (list: Requirement[]): number => list.reduce((sum, { least }) => sum + least, 0);
  const shared = classes.filter(({ characters }) => characters.some((one) => offered.has(one)));
  const shortest = total(classes) + Math.max(0, leastOneOf - total(shared));
  if (length < shortest) {
    const rules = RULES.filter((name) => options[name]).join(' and ');
    throw invalid(CALL, `a length of at least ${shortest} for ${rules}`, length);
  }
  return { length, alphabet, classes, requirements };
}
