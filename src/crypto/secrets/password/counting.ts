// For rules on which tilting is slow, as when two requirements share characters. The idea is the same,
// but the factors are the best ones, and a try draws only how many characters each group gets.
import { multinomialCounts } from '../../../distributions/multinomial-counts.ts';
import { log } from '../../../exact-math/log.ts';
import { shuffleArray } from '../../../sequences/shuffle.ts';
import type { Below } from '../sources.ts';
import type { Attempt } from './attempt.ts';
import { type Group, sumOver, weightsOf } from './groups.ts';
import type { PasswordRules } from './rules.ts';

/** Enough for the slowest case, two requirements on the same characters whose counts differ by one. */
const MOST_SWEEPS = 2000;

const TWO_TO_26 = 0x4000000;

/** Factors ≥ 1 under which each requirement gets about its least count, or more if its factor is 1. */
export function bestFactors({ length, requirements }: PasswordRules, groups: Group[]): number[] {
  const factors = requirements.map(() => 1);
  for (let sweep = 0, moved = true; moved && sweep < MOST_SWEEPS; sweep++) {
    moved = false;
    requirements.forEach(({ least }, i) => {
      const weights = weightsOf(groups, factors);
      const own = sumOver(groups, weights, ({ counts }) => counts[i]);
      const others = sumOver(groups, weights, ({ counts }) => !counts[i]);
      const wantedOdds = (least - 0.5) / (length - least + 0.5);
      const factor = Math.max(1, (factors[i] * wantedOdds * others) / own);
      moved ||= Math.abs(factor / factors[i] - 1) > 1e-4;
      factors[i] = factor;
    });
  }
  return factors;
}

/** The logarithm of the tries that `factors` need, but for a constant that depends on the rules alone. */
export function logOfTries(rules: PasswordRules, groups: Group[], factors: number[]): number {
  const total = sumOver(groups, weightsOf(groups, factors), () => true);
  return rules.requirements.reduce(
    (sum, { least }, i) => sum - least * log(factors[i]),
    rules.length * log(total),
  );
}

/** An attempt for any rules, whose cost does not grow with the length unless it succeeds. */
export function byCounting(
  rules: PasswordRules,
  groups: Group[],
  factors: number[],
  below: Below,
): Attempt {
  const float = (): number => (below(TWO_TO_26) + (below(TWO_TO_26) + 0.5) / TWO_TO_26) / TWO_TO_26;
  const weights = weightsOf(groups, factors);
  return () => {
    const sizes = multinomialCounts('randomPassword', { float }, rules.length, weights);
    const surpluses = rules.requirements.map(
      ({ least }, i) => sumOver(groups, sizes, ({ counts }) => counts[i]) - least,
    );
    if (surpluses.some((surplus) => surplus < 0)) return undefined;
    const logOfGain = surpluses.reduce((sum, surplus, i) => sum + surplus * log(factors[i]), 0);
    if (log(float()) > -logOfGain) return undefined;

    const password = groups.flatMap(({ characters }, g) =>
      Array.from({ length: sizes[g] }, () => characters[below(characters.length)]),
    );
    return shuffleArray({ fullInt: below }, password);
  };
}
