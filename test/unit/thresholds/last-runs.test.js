// 5 divides 2^30 + 1 and 2^62 + 1, and 3 divides 2^31 + 1 and 2^63 + 1. With such a bound, the last run of
// raw values is short by exactly one, so a cut that is one too high would accept it.
import { expect, test } from 'vitest';
import { CheckedDraws } from '../../../src/api/draws.ts';
import { NarrowRules } from '../../../src/rules/narrow.ts';
import { times } from '../../support/engines.js';
import { modern } from '../../support/model.js';
import { run } from '../../support/programs.js';

/** Our draws and the model's, on the highest raw values in rising order. Words of 7 lie before and after those. */
function pairOn(isWide) {
  const highest = times(12, (i) => (isWide ? [i - 12, -1] : [i - 12])).flat();
  const words = Int32Array.of(7, ...highest, ...Array(40).fill(7));
  let at = 0;
  const narrow = () => BigInt(words[at++] >>> 0);
  const plain = modern({ narrow, wide: () => narrow() + (narrow() << 32n) });
  const draws = new CheckedDraws(new NarrowRules({ fill: () => words }));
  // This fills the buffer, so that the short cuts run.
  for (const one of [draws, plain]) one.bits();
  return [draws, plain];
}

test.each([
  ['int', [5n], false],
  ['int32', [3n], false],
  ['intInRange', [2n ** 40n, 2n ** 40n + 4n], true],
  ['int64', [3n], true],
])('%s of %s rejects a last run that lacks one value', (name, args, isWide) => {
  const [draws, plain] = pairOn(isWide);
  expect(times(14, () => BigInt(run(draws, [name, ...args])))).toEqual(
    times(14, () => plain[name](...args)),
  );
});

test('so does fillInt', () => {
  const [draws, plain] = pairOn(false);
  expect([...draws.fillInt(new Int32Array(14), 5)]).toEqual(times(14, () => Number(plain.int(5n))));
});
