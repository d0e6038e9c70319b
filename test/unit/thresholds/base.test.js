// Base's integers against a plain model of docs/specification.md.
import { describe, expect, test } from 'vitest';
import { Random5 } from '../../../compat/index.ts';
import { base } from '../../../compat/porting/index.ts';
import { times } from '../../support/engines.js';
import { model } from '../../support/model.js';
import { run } from '../../support/programs.js';
import { around, startingWith } from './around.js';

function inclusive(plain, width, lo, hi) {
  const [span, half] = [hi - lo + 1n, 2n ** BigInt(width - 1)];
  const bounded = width === 32 ? 'int32' : width === 63 && span < 2n ** 30n ? 'int' : 'int64';
  if (span < half) return lo + plain[bounded](span);
  for (;;) {
    const parts = times(width === 32 ? 2 : 3, () => plain.bits());
    const raw = parts.reduce((high, low) => (high << 30n) ^ low);
    const value = span === half ? lo + (raw % half) : BigInt.asIntN(width, raw);
    if (value >= lo && value <= hi) return value;
  }
}

describe.each([
  ['intIncl', 63],
  ['int32Incl', 32],
  ['int64Incl', 64],
])('%s', (name, width) => {
  const half = 2n ** BigInt(width - 1);
  const lo = -half / 2n;

  test.each([2n ** 30n, half].flatMap(around))('over %d values', (span) => {
    const min = -span / 2n;
    for (const numbers of [true, false]) {
      const [calls, plain] = [base(Random5.State.make(1)), model('Random5', [1n])];
      expect(times(8, () => BigInt(run(calls, [name, min, min + span - 1n], numbers)))).toEqual(
        times(8, () => inclusive(plain, width, min, min + span - 1n)),
      );
    }
  });

  test.each([lo, lo + half].flatMap(around))(
    'keeps the candidate %d only within its ends',
    (raw) => {
      const shifts = width === 32 ? [30n, 0n] : [60n, 30n, 0n];
      const parts = shifts.map((shift) => Number(BigInt.asUintN(30, raw >> shift)));
      const calls = base({ fullInt() {}, bits: startingWith(parts, () => 0) });
      expect(BigInt(run(calls, [name, lo, lo + half]))).toBe(
        raw >= lo && raw <= lo + half ? raw : 0n,
      );
    },
  );
});
