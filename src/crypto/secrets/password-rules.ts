import { InvalidArgument, invalid } from '../../api/errors.ts';
import { checkLength, checkOptions, MAX_TEXT } from '../checks.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { CLASSES, checkFlags, distinctCharacters } from './characters.ts';

/** The options of `randomPassword`. It draws on ASCII letters, digits and `oneOf`, less `exclude`. */
export interface PasswordOptions {
  /** The count of code points, in [0, 2^20]. Defaults to 20. */
  length?: number;
  /** Requires a digit. */
  digit?: boolean;
  /** Requires a lower-case and an upper-case letter. */
  mixedCase?: boolean;
  /** Allows these characters and, unless there are none, requires one of them. */
  oneOf?: string;
  /** Bars these characters. */
  exclude?: string;
  /** Defaults to the default generator. */
  generator?: ByteGenerator;
}

/** Rules that some password meets. */
interface PasswordRules {
  length: number;
  alphabet: string[];
  /** What is left of each required class. No two share a character. */
  classes: string[][];
  /** What is left of `oneOf`; empty if it requires nothing. */
  oneOf: string[];
}

const CALL = 'randomPassword';

/** The rules in `options`. Throws `InvalidArgument`, naming the conflict, if none can meet them. */
export function readRules(options: PasswordOptions): PasswordRules {
  checkOptions(CALL, options, ['length', 'digit', 'mixedCase', 'oneOf', 'exclude', 'generator']);
  const { length = 20, digit, mixedCase, oneOf: extra = '', exclude = '' } = options;
  checkLength(CALL, length, MAX_TEXT);
  checkFlags(CALL, { digit, mixedCase });
  const offered = distinctCharacters(CALL, 'oneOf', extra);
  const barred = distinctCharacters(CALL, 'exclude', exclude);

  const allowed = (characters: Iterable<string>, conflict: string): string[] => {
    const left = [...new Set(characters)].filter((character) => !barred.has(character));
    if (left.length === 0)
      throw new InvalidArgument(`${CALL}: ${conflict}, but exclude bars them all`);
    return left;
  };
  const classes: string[][] = [];
  if (digit) classes.push(allowed(CLASSES.digits, 'digit needs a digit'));
  if (mixedCase) {
    classes.push(allowed(CLASSES.lower, 'mixedCase needs a lower-case letter'));
    classes.push(allowed(CLASSES.upper, 'mixedCase needs an upper-case letter'));
  }
  const oneOf = offered.size > 0 ? allowed(offered, 'oneOf needs one of its characters') : [];
  const alphabet = allowed(Object.values(CLASSES).join('') + extra, 'a password needs characters');

  // One character can meet both `oneOf` and a class.
  const shared = classes.some((characters) => characters.some((one) => offered.has(one)));
  const least = classes.length + (oneOf.length > 0 && !shared ? 1 : 0);
  if (length < least) {
    const rules = [digit && 'digit', mixedCase && 'mixedCase', extra && 'oneOf'].filter(Boolean);
    throw invalid(CALL, `a length of at least ${least} for ${rules.join(' and ')}`, length);
  }
  return { length, alphabet, classes, oneOf };
}
