import { invalid, refusal } from '../../api/errors.ts';
import { checkFlags, checkOptions } from '../../api/options.ts';
import { checkSurplus } from '../../api/surplus.ts';
import { checkLength, MAX_TEXT } from '../checks.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { CLASSES, distinctCharacters } from './characters.ts';
import { secretIntegers } from './sources.ts';

/** The options of `randomString`. It uses the classes set to `true`. If none is, it uses all but those set to `false`. */
export interface StringOptions {
  /** The count of code points, in [0, 2^20]. */
  length: number;
  /** 0 to 9. */
  digits?: boolean | undefined;
  /** a to z. */
  lower?: boolean | undefined;
  /** A to Z. */
  upper?: boolean | undefined;
  /** The code points to use instead of classes. A repeated one counts once. */
  alphabet?: string | undefined;
  /** Defaults to the default generator. */
  generator?: ByteGenerator | undefined;
}

const CALL = 'randomString';
const OPTIONS: string[] = ['length', 'digits', 'lower', 'upper', 'alphabet', 'generator'];

function alphabetOf({ digits, lower, upper, alphabet }: Omit<StringOptions, 'length'>): string[] {
  const flags = { digits, lower, upper };
  checkFlags(CALL, flags);
  if (alphabet !== undefined) {
    if (Object.values(flags).some((flag) => flag !== undefined)) {
      throw refusal(CALL, 'an alphabet or classes', 'both');
    }
    if (alphabet === '') throw invalid(CALL, 'an alphabet of at least one character', alphabet);
    return [...distinctCharacters(CALL, 'alphabet', alphabet)];
  }
  const byDefault = !(digits || lower || upper);
  const names = (['digits', 'lower', 'upper'] as const).filter((name) => flags[name] ?? byDefault);
  if (names.length === 0) {
    throw refusal(CALL, 'one of digits, lower and upper', 'all three off');
  }
  return names.flatMap((name) => [...CLASSES[name]]);
}

/** An alphabet, and its code units if each character is just one. */
interface Alphabet {
  characters: string[];
  units?: number[];
}

/** Up to here, a string is made at once from its code units, which is quicker than joining characters. */
const LONGEST_AT_ONCE = 1024;

/** The options of the last call, and their alphabet. Most programs keep to one. */
let last: (Omit<StringOptions, 'length'> & Alphabet) | undefined;

function recentAlphabetOf({ digits, lower, upper, alphabet }: StringOptions): Alphabet {
  if (
    !(
      last &&
      last.alphabet === alphabet &&
      last.digits === digits &&
      last.lower === lower &&
      last.upper === upper
    )
  ) {
    const rules = { digits, lower, upper, alphabet };
    const characters = alphabetOf(rules);
    const isNarrow = characters.every((one) => one.length === 1);
    last = {
      ...rules,
      characters,
      units: isNarrow ? characters.map((one) => one.charCodeAt(0)) : undefined,
    };
  }
  return last;
}

/**
 * `length` code points, each uniform over the alphabet. Throws `InvalidArgument` for a length that
 * is not an integer in [0, 2^20], an empty alphabet, or a bad or unknown option, and an `Error` if the
 * generator keeps giving bytes that have to be rejected.
 */
export function randomString(options: StringOptions): string {
  checkSurplus('randomString', arguments, 1);
  checkOptions(CALL, options, OPTIONS);
  const { length } = options;
  checkLength(CALL, length, MAX_TEXT);
  const { characters, units } = recentAlphabetOf(options);
  const { below } = secretIntegers(CALL, options.generator);
  if (units && length <= LONGEST_AT_ONCE) {
    const chosen = new Array<number>(length);
    for (let i = 0; i < length; i++) chosen[i] = units[below(units.length)];
    return String.fromCharCode.apply(null, chosen);
  }
  let text = '';
  for (let i = 0; i < length; i++) text += characters[below(characters.length)];
  return text;
}
