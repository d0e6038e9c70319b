// attempt.ts has an overview of the methods.
import { stuck } from '../../../api/stuck.ts';
import { checkSurplus } from '../../../api/surplus.ts';
import { secretIntegers } from '../sources.ts';
import { byTiltingThenCounting } from './methods.ts';
import { byPlanting } from './planting.ts';
import { type PasswordOptions, readRules } from './rules.ts';

const CALL = 'randomPassword';

/** The characters that a generator which repeats itself may spend on failed tries. */
const MOST_WASTED = 100_000;

/**
 * A password, uniform over all that meet the rules. Throws `InvalidArgument` for rules that none can
 * meet, a length that is not an integer in [0, 2^20], or a bad or unknown option, and an `Error` if the
 * generator keeps giving bytes that have to be rejected.
 */
export function randomPassword(options: PasswordOptions = {}): string {
  checkSurplus(CALL, arguments, 1);
  const rules = readRules(options);
  const integers = secretIntegers(CALL, options.generator);
  const isSimple = rules.requirements.every(({ least }) => least === 1);
  const attempt = isSimple
    ? byPlanting(rules, integers.below)
    : byTiltingThenCounting(rules, integers);
  const checks = rules.requirements.map(({ characters, least }) => {
    const set = new Set(characters);
    return (password: string[]) => password.filter((one) => set.has(one)).length >= least;
  });

  for (let wasted = 0; wasted < MOST_WASTED || !integers.repeats(); wasted += rules.length) {
    const password = attempt();
    if (password && checks.every((check) => check(password))) return password.join('');
  }
  throw stuck(CALL, 'generator');
}
