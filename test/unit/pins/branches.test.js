// Stability pins: branches.json is what the release of commit 6ca1073 gives for branch-cases.js.
import { expect, test } from 'vitest';
import * as crypto from '../../../src/crypto/index.ts';
import { bestFactors } from '../../../src/crypto/secrets/password/counting.ts';
import { groupsOf } from '../../../src/crypto/secrets/password/groups.ts';
import { readRules } from '../../../src/crypto/secrets/password/rules.ts';
import * as helpers from '../../../src/index.ts';
import { pinOf, RUNS } from './branches.js';
import pins from './branches.json' with { type: 'json' };

const API = { ...helpers, ...crypto };

for (const name of Object.keys(RUNS)) {
  const tags = name === 'handover' ? ['slow'] : [];
  test(`stability pin: every branch of ${name}`, { tags }, () => {
    const cases = RUNS[name](API);
    const digests = pins[name].digests.split(' ');
    const changed = cases.filter(({ digest }, i) => digest !== digests[i]).map(({ args }) => args);
    expect({ ...pinOf(cases), changed }).toEqual({ ...pins[name], changed: [] });
  });
}

test.each([
  [{ length: 80, minDigits: 63, oneOf: '0123456789', minOneOf: 64 }, [1, 20.01212121212121]],
  [
    { length: 64, minDigits: 30, minLower: 8, oneOf: '0123456789q', minOneOf: 60 },
    [1, 1, 61.303030303030305],
  ],
  [{ length: 64, minDigits: 63, oneOf: '0123456789', minOneOf: 64 }, [1, 660.4]],
  [
    { length: 256, minDigits: 64, minLower: 64, minUpper: 64, oneOf: '!', minOneOf: 64 },
    [2.559677544401119, 1, 1, 25.596858393219275],
  ],
  [{ length: 2000, minDigits: 63, oneOf: '0123456789', minOneOf: 64, exclude: '12345678' }, [1, 1]],
])('stability pin: the factors that counting takes for %j', (options, factors) => {
  const rules = readRules(options);
  expect(bestFactors(rules, groupsOf(rules))).toEqual(factors);
});
