import { invalid, refusal } from '../../api/errors.ts';
import { checkSurplus } from '../../api/surplus.ts';
import { checkLength, checkOptions, MAX_TEXT } from '../checks.ts';
import { generatorOrDefault } from '../entropy/default.ts';
import { drawsFrom } from '../generators/draws.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { CLASSES, checkFlags, distinctCharacters } from './characters.ts';

/** The options of `randomString`. It uses the classes set to `true`, or else all not set to `false`. */
export interface StringOptions {
  /** The count of code points, in [0, 2^20]. */
  length: number;
  /** 0 to 9. */
  digits?: boolean;
  /** a to z. */
  lower?: boolean;
  /** A to Z. */
  upper?: boolean;
  /** The code points to use instead of classes. A repeated one counts once. */
  alphabet?: string;
  /** Defaults to the default generator. */
  generator?: ByteGenerator;
}

const CALL = 'randomString';

function alphabetOf({ digits, lower, upper, alphabet }: StringOptions): string[] {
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

/**
 * `length` code points, each uniform over the alphabet. Throws `InvalidArgument` for a length that
 * is not an integer in [0, 2^20], an empty alphabet, or a bad or unknown option.
 */
export function randomString(options: StringOptions): string {
  checkSurplus('randomString', arguments, 1);
  checkOptions(CALL, options, ['length', 'digits', 'lower', 'upper', 'alphabet', 'generator']);
  checkLength(CALL, options.length, MAX_TEXT);
  const alphabet = alphabetOf(options);
  const random = drawsFrom(generatorOrDefault(CALL, options.generator));
  return Array.from({ length: options.length }, () => alphabet[random.int(alphabet.length)]).join(
    '',
  );
}
