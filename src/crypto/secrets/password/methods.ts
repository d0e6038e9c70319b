// Chooses the method for least counts above one. Any mix of the two is uniform, since each try is.
import { log } from '../../../exact-math/log.ts';
import type { Integers } from '../sources.ts';
import type { Attempt } from './attempt.ts';
import { bestFactors, byCounting, logOfTries } from './counting.ts';
import { groupsOf } from './groups.ts';
import type { PasswordRules } from './rules.ts';
import { byTilting, factorsFor, UNIT } from './tilting.ts';

/**
 * The integers that tilting may draw. A user's generator must give the same passwords in every release, so there tilting goes on for
 * about half a second, and longer for each character of a long password.
 */
const MOST_TILTING_DRAWS = 5_000_000;
const MORE_FOR_EACH_CHARACTER = 16;
const MOST_TILTING_DRAWS_IF_UNSEEDED = 20_000;

/** An attempt for any rules: by tilting for as long as that has hope, and then by counting. */
export function byTiltingThenCounting(
  rules: PasswordRules,
  { below, mustRepeat }: Integers,
): Attempt {
  const groups = groupsOf(rules);
  const [tilt, best] = [factorsFor(rules, groups), bestFactors(rules, groups)];
  const ratios = tilt.map((factor) => factor / UNIT);
  const logOfSlowdown = logOfTries(rules, groups, ratios) - logOfTries(rules, groups, best);

  let drawsLeft = mustRepeat
    ? MOST_TILTING_DRAWS + MORE_FOR_EACH_CHARACTER * rules.length
    : MOST_TILTING_DRAWS_IF_UNSEEDED;
  if (logOfSlowdown > log(drawsLeft)) drawsLeft = 0;
  const tilting = byTilting(rules, groups, tilt, (bound) => {
    drawsLeft--;
    return below(bound);
  });
  const counting = byCounting(rules, groups, best, below);
  return () => (drawsLeft > 0 ? tilting() : counting());
}
