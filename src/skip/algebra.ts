// Jumps a congruential and a linear generator ahead, on their saved form. Their constants are read off the
// engine's own steps, so it need not carry them.
import type { Engine } from '../api/engine.ts';
import { toBytes, toWords } from '../platform/bytes.ts';
import { multiplyHigh } from '../rules/wide.ts';
import { characteristicOf, DEGREE, hasTerm, powerOfX, type Words, xor } from './polynomial.ts';

interface Constants {
  multiplier: Words;
  polynomial: Words;
}

const known: WeakMap<Engine, Constants> = /* @__PURE__ */ new WeakMap();

/** a × b + c, modulo 2^64. */
function multiplyAdd([a0, a1]: Words, [b0, b1]: Words, [c0, c1]: Words): Words {
  const low = (Math.imul(a0, b0) >>> 0) + (c0 >>> 0);
  const high = multiplyHigh(a0, b0) + Math.imul(a0, b1) + Math.imul(a1, b0) + c1;
  return [low | 0, (high + Math.floor(low / 0x100000000)) | 0];
}

/** The congruential part, after as many steps as `digits` say. Two steps are one with other constants. */
function jumpCongruential(
  start: Words,
  multiplier: Words,
  increment: Words,
  digits: string,
): Words {
  let [state, times, plus] = [start, multiplier, increment];
  for (const digit of [...digits].reverse()) {
    if (digit === '1') state = multiplyAdd(state, times, plus);
    plus = multiplyAdd(plus, times, plus);
    times = multiplyAdd(times, times, [0, 0]);
  }
  return state;
}

/** The first `count` states of `engine` from `body` on. */
function statesFrom(engine: Engine, body: Uint8Array, count: number): Words[] {
  const rules = engine.rules(engine.load('skip', body));
  return Array.from({ length: count }, () => {
    const state = [...toWords(rules.source.save(rules.unread()))];
    rules.bits();
    return state;
  });
}

function constantsOf(engine: Engine): Constants {
  // From an increment and a state of 1, a step gives the multiplier plus 1.
  const states = statesFrom(engine, toBytes(Int32Array.of(1, 0, 1, 0, 1, 0, 1, 0)), 2 * DEGREE);
  const multiplier = multiplyAdd(states[1].slice(2), [1, 0], [-1, -1]);
  const constants = {
    multiplier,
    polynomial: characteristicOf(states.map((state) => state[4] & 1)),
  };
  known.set(engine, constants);
  return constants;
}

/** The saved form's body after `count` draws. */
export function jumpByAlgebra(
  engine: Engine,
  body: Uint8Array,
  count: number | bigint,
): Uint8Array {
  const { multiplier, polynomial } = known.get(engine) ?? constantsOf(engine);
  // The period is (2^128 − 1) × 2^64.
  const within =
    typeof count === 'number' ? count : count % (BigInt.asUintN(DEGREE, BigInt(-1)) << BigInt(64));
  const digits = within.toString(2);
  const [a0, a1, s0, s1] = toWords(body);
  const congruential = jumpCongruential([s0, s1], multiplier, [a0, a1], digits);

  // n linear steps are the polynomial x^n of one (Haramoto et al., 2008), and so a sum of the next states.
  const power = powerOfX(polynomial, digits);
  const linear = statesFrom(engine, body, DEGREE)
    .filter((_, term) => hasTerm(power, term))
    .reduce((sum, state) => xor(sum, state.slice(4)), [0, 0, 0, 0]);
  return toBytes(Int32Array.of(a0, a1, ...congruential, ...linear));
}
