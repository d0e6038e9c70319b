import { sampledIndices } from '../../../sequences/sampled-indices.ts';
import type { Below } from '../sources.ts';
import type { Attempt } from './attempt.ts';
import type { PasswordRules } from './rules.ts';

/**
 * For rules that need at most one character of each kind. Plain tries could take for ever where a class
 * is rare, so one character of each rare class is planted. A password with k characters of such a class
 * can then arise in k ways, and keeping it one time in k makes all equally likely again.
 */
export function byPlanting({ length, alphabet, classes }: PasswordRules, below: Below): Attempt {
  const rare = classes
    .map(({ characters }) => characters)
    .filter((characters) => characters.length * length < alphabet.length);
  return () => {
    const password = Array.from({ length }, () => alphabet[below(alphabet.length)]);
    sampledIndices({ fullInt: below }, length, rare.length).forEach((place, i) => {
      password[place] = rare[i][below(rare[i].length)];
    });
    const kept = rare.every(
      (characters) => below(password.filter((one) => characters.includes(one)).length) === 0,
    );
    return kept ? password : undefined;
  };
}
