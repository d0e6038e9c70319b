// Chooses the method for least counts above one. Any mix of the two is uniform, since each try is.
import { log } from '../../../exact-math/log.ts';
import type { Integers } from '../sources.ts';
import { bestFactors, byCounting, logOfTries } from './counting.ts';
import { groupsOf } from './groups.ts';
import type { Attempt } from './planting.ts';
import type { PasswordRules } from './rules.ts';
import { byTilting, factorsFor, UNIT } from './tilting.ts';

/**
 * The integers that tilting may draw. A user's generator has a stream to keep, so there tilting goes on for
 * about half a second, and longer for each character of a long password.
 */
const PATIENCE = 5_000_000;
const PATIENCE_FOR_EACH_CHARACTER = 16;
const PATIENCE_WITHOUT_STREAM = 20_000;

/** An attempt for any rules: by tilting for as long as that has hope, and then by counting. */
export function byCounts(rules: PasswordRules, { below, hasStream }: Integers): Attempt {
  const groups = groupsOf(rules);
  const [tilt, best] = [factorsFor(rules, groups), bestFactors(rules, groups)];
  const ratios = tilt.map((factor) => factor / UNIT);
  const logOfLoss = logOfTries(rules, groups, ratios) - logOfTries(rules, groups, best);

  let patience = hasStream
    ? PATIENCE + PATIENCE_FOR_EACH_CHARACTER * rules.length
    : PATIENCE_WITHOUT_STREAM;
  if (logOfLoss > log(patience)) patience = 0;
  const tilting = byTilting(rules, groups, tilt, (bound) => {
    patience--;
    return below(bound);
  });
  const counting = byCounting(rules, groups, best, below);
  return () => (patience > 0 ? tilting() : counting());
}
