// Least counts above one. The characters of each requirement are made more likely by a factor, until a
// try has about enough of them. A password is then that factor more likely for each character over the
// least count, and keeping it by the inverse chance for each of those makes all equally likely again.
import { MOST_TRIES, stuck } from '../../../api/stuck.ts';
import type { Below } from '../sources.ts';
import type { Attempt } from './attempt.ts';
import { type Group, sumOver } from './groups.ts';
import type { PasswordRules } from './rules.ts';

/** A factor is an integer over this, so that every chance is exact. */
export const UNIT = 1024;

/** Any factors give uniform passwords. These make a try likely to be kept, unless requirements overlap. */
export function factorsFor({ length, requirements }: PasswordRules, groups: Group[]): number[] {
  const factors = requirements.map(() => UNIT);
  for (;;) {
    const weights = groups.map(({ characters, counts }) =>
      factors.reduce(
        (weight, factor, i) => weight * (counts[i] ? factor : UNIT),
        characters.length,
      ),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    const short = requirements.findIndex(({ least }, i) => {
      const own = sumOver(groups, weights, ({ counts }) => counts[i]);
      return length * own < (least - 0.5) * total;
    });
    if (short < 0) return factors;
    factors[short] += Math.floor(factors[short] / 256);
  }
}

/** A function that gives an integer in [0, bound). */
function bigBelow(below: Below, bound: bigint): () => bigint {
  const bits = bound.toString(2).length;
  return () => {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      let value = 0n;
      for (let done = 0; done < bits; done += 24) value = (value << 24n) | BigInt(below(0x1000000));
      value = BigInt.asUintN(bits, value);
      if (value < bound) return value;
    }
    throw stuck('randomPassword', 'generator');
  };
}

/** An attempt for any rules, with the `factors` of `factorsFor`. */
export function byTilting(
  rules: PasswordRules,
  groups: Group[],
  factors: number[],
  below: Below,
): Attempt {
  let total = 0n;
  const runningSums = groups.map(({ characters, counts }) => {
    total += factors.reduce(
      (weight, factor, i) => weight * BigInt(counts[i] ? factor : UNIT),
      BigInt(characters.length),
    );
    return total;
  });
  const nextPoint = bigBelow(below, total);

  return () => {
    const needs = rules.requirements.map(({ least }) => least);
    const password: string[] = [];
    while (password.length < rules.length) {
      const point = nextPoint();
      const { characters, counts } = groups[runningSums.findIndex((sum) => point < sum)];
      password.push(characters[below(characters.length)]);
      const dropped = counts.some(
        (own, i) => own && needs[i]-- <= 0 && factors[i] > UNIT && below(factors[i]) >= UNIT,
      );
      if (dropped) return undefined;
    }
    return password;
  };
}
