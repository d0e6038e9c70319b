// Each tolerance of `traced` accepts just inside it and refuses just outside it, for either sign, and nowhere else.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random5 } from '../../../compat/index.ts';
import { verdictOn } from '../../support/verdicts.js';

const sign = fc.constantFrom(1, -1);
const bound = fc
  .tuple(sign, fc.double({ min: 1, max: 10, noNaN: true }), fc.integer({ min: -280, max: 280 }))
  .map(([signed, digits, power]) => signed * digits * 10 ** power);

const floatOf = (limit) => Random5.State.make(42).float(limit);
const nextUp = (x) =>
  new Float64Array(
    BigInt64Array.of(new BigInt64Array(Float64Array.of(x).buffer)[0] + 1n).buffer,
  )[0];

/** A float as a log has it. */
const logged = (x) =>
  Object.is(x, -0) ? '-0' : x.toExponential().replace('Infinity', 'inf').toLowerCase();

/** The verdict on a port's `float(ours)`, where OCaml's `float theirs` gave `result`. */
const verdict = (theirs, ours, result = floatOf(theirs)) =>
  verdictOn([`float ${logged(theirs)} = ${logged(result)}`], (r) => r.float(ours));

const check = (property) => fc.assert(fc.property(bound, sign, property), { numRuns: 15 });

test("a float's bound may be off by 1 in 10^12, with a warning", () => {
  check((limit, way) => {
    expect(verdict(limit, limit)).toBe('passes');
    expect(verdict(limit, limit * (1 + way * 0.999e-12))).toMatch(/^warns: .* last bits/);
    expect(verdict(limit, limit * (1 + way * 1.001e-12))).toMatch(/^fails/);
  });
  expect(verdict(1e12, 1e12 + 1)).toMatch(/^warns/);
});

test('its result may then be off by 2 in 10^12', () => {
  check((limit, way) => {
    const ours = nextUp(limit);
    expect(verdict(limit, ours, floatOf(ours) * (1 + way * 1.998e-12))).toMatch(/^warns/);
    expect(verdict(limit, ours, floatOf(ours) * (1 + way * 2.002e-12))).toMatch(/^fails/);
  });
});

test('under the same bound, a result must be the same to its last bit', () => {
  check((limit) => void expect(verdict(limit, limit, nextUp(floatOf(limit)))).toMatch(/^fails/));
});

test('a bound that is far off fails, even if the result is the same', () => {
  check((limit) => {
    for (const ours of [1.4 * limit, limit / 1.4, -limit, 0]) {
      expect(verdict(limit, ours, floatOf(ours))).toMatch(/^fails/);
    }
  });
  expect(verdict(-5, -7)).toMatch(/^fails/);
});

test('rounding is named as the cause of a bound that is off by less than 1 in 10^6', () => {
  check((limit, way) => {
    expect(verdict(limit, limit * (1 + way * 0.999e-6))).toContain('rounding');
    expect(verdict(limit, limit * (1 + way * 1.001e-6))).not.toContain('rounding');
  });
});

test('zero, the infinities and NaN are near nothing but themselves', () => {
  const bounds = [0, 5e-324, Number.MAX_VALUE, Infinity, -Infinity, NaN];
  for (const theirs of bounds) {
    for (const ours of bounds) {
      expect(verdict(theirs, ours), `${[theirs, ours]}`).toMatch(
        Object.is(theirs, ours) ? /^passes/ : /^fails/,
      );
    }
  }
  expect(verdict(-0, 0)).toBe('passes');
});

test('integers have no tolerance, however large they are', () => {
  fc.assert(
    fc.property(fc.bigInt(2n ** 54n, 2n ** 62n), fc.constantFrom(1n, -1n), (large, off) => {
      const result = Random5.State.make(42).int64(large);
      const on = (theirs, got) => verdictOn([`int64 ${theirs} = ${got}`], (r) => r.int64(large));
      expect(on(large, result)).toBe('passes');
      expect(on(large + off, result)).toMatch(/^fails/);
      expect(on(large, result + off)).toMatch(/^fails/);
    }),
    { numRuns: 20 },
  );
});
