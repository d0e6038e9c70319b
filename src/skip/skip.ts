import { checkDraws } from '../api/check-draws.ts';
import { RULES } from '../api/draws.ts';
import type { Engine } from '../api/engine.ts';
import { invalid } from '../api/errors.ts';
import type { Integer } from '../api/integers.ts';
import { ENGINE } from '../api/state.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import type { Rules } from '../rules/rules.ts';
import type { SavableSource } from '../rules/source.ts';
import { jumpFortuna } from './fortuna.ts';
import { jumpLxm } from './lxm.ts';

/** Up to this many draws, making them is quicker than a jump. */
const MOST_DRAWN = 4096;

/** The largest count for each saved form, as a power of two. Each takes seconds, and not minutes. */
const LIMITS: Record<string, number> = { 'fortuna1:': 36, 'lfsr1:': 33, 'lfsr2:': 33 };
/** The same for anything that can only be asked for `bits`. */
const OTHER_LIMIT = 26;

interface Own {
  [ENGINE]?(): Engine;
  [RULES]?(): Rules<SavableSource>;
}

function checkCount(count: Integer, engine: Engine | undefined): void {
  if (!((Number.isSafeInteger(count) || typeof count === 'bigint') && count >= 0)) {
    throw invalid('skip', 'a count >= 0, as a safe integer or a bigint', count);
  }
  const limit = engine ? LIMITS[engine.prefix] : OTHER_LIMIT;
  if (limit && count > 1024 * (1 << (limit - 10))) {
    const who = engine?.name ?? 'this source';
    throw invalid('skip', `at most 2^${limit} on ${who} (Random5 takes any count)`, count);
  }
}

/** Passes over whole buffers of a classic engine, whose draws are one word each. */
function step(rules: Rules, count: number): void {
  for (let left = count; left > 0; ) {
    const words = Math.min(left, rules.unread() || 1);
    rules.take(words);
    left -= words;
  }
}

/**
 * Moves `random` on as `count` calls of `bits` would, and gives it back. Throws `InvalidArgument` unless
 * `count` is a safe integer or a bigint from 0 to the limit: none on `Random5` and `Random5_0`, where it
 * takes O(log count) time; 2^36 on `Random`; 2^33 on the classic engines; 2^26 on anything else.
 */
export function skip<R extends Draws>(random: R, count: Integer): R {
  checkSurplus('skip', arguments, 2);
  checkDraws('skip', random);
  const rules = (random as Own)[RULES]?.();
  const engine = rules && (random as Own)[ENGINE]?.();
  checkCount(count, engine);

  if (!engine || count <= MOST_DRAWN) {
    for (let left = Number(count); left > 0; left--) random.bits();
  } else if (engine.prefix.startsWith('lfsr')) {
    step(rules, Number(count));
  } else {
    const body = rules.source.save(rules.unread());
    const later =
      engine.prefix === 'lxm1:' ? jumpLxm(body, count) : jumpFortuna(engine, body, Number(count));
    rules.attach(engine.load('skip', later));
  }
  return random;
}
