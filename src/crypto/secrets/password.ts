import { checkSurplus } from '../../api/surplus.ts';
import type { Draws } from '../../api/types.ts';
import { choice, sample } from '../../sequences/choose.ts';
import { type PasswordOptions, readRules } from './password-rules.ts';
import { secretIntegers } from './sources.ts';

/**
 * A password, uniform over all that meet the rules. Throws `InvalidArgument` for rules that none
 * can meet, a length that is not an integer in [0, 2^20], or a bad or unknown option.
 */
export function randomPassword(options: PasswordOptions = {}): string {
  checkSurplus('randomPassword', arguments, 1);
  const { length, alphabet, classes, oneOf } = readRules(options);
  const below = secretIntegers('randomPassword', options.generator);
  const random = { fullInt: below } as Draws;
  const required = [...classes, oneOf]
    .filter((list) => list.length > 0)
    .map((list) => new Set(list));

  // Drawing until the rules are met is uniform, but could take for ever where a class is rare. So
  // one character of each rare class is planted. A password with k characters of such a class can
  // then arise in k ways, and keeping it one time in k makes all equally likely again.
  const rare = classes.filter((characters) => characters.length * length < alphabet.length);
  for (;;) {
    const password = Array.from({ length }, () => alphabet[below(alphabet.length)]);
    sample(random, [...password.keys()], rare.length).forEach((place, i) => {
      password[place] = choice(random, rare[i]);
    });
    const kept = rare.every(
      (characters) => below(password.filter((one) => characters.includes(one)).length) === 0,
    );
    if (kept && required.every((characters) => password.some((one) => characters.has(one)))) {
      return password.join('');
    }
  }
}
