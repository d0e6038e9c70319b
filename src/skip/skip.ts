import { RULES } from '../api/draws.ts';
import type { Engine } from '../api/engine.ts';
import { invalid } from '../api/errors.ts';
import { checkDraws } from '../api/helper-draws.ts';
import type { Integer } from '../api/integers.ts';
import { ENGINE } from '../api/state.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import type { Rules } from '../rules/rules.ts';
import type { SavableSource } from '../rules/source.ts';
import { jumpByAlgebra } from './algebra.ts';
import { jumpByRequests } from './requests.ts';

/** Up to this many draws, making them is quicker than a jump. */
const MOST_DRAWN = 4096;

/** The largest count, as a power of two, for what can only be asked for `bits`. It takes seconds. */
const OTHER_LIMIT = 26;

interface Own {
  [ENGINE]?(): Engine;
  [RULES]?(): Rules<SavableSource>;
}

function checkCount(count: Integer, engine: Engine | undefined): void {
  if (!((Number.isSafeInteger(count) || typeof count === 'bigint') && count >= 0)) {
    throw invalid('skip', 'a count >= 0, as a safe integer or a bigint', count);
  }
  if (engine?.skipping?.way === 'algebra') return;
  const limit = engine?.skipping?.limit ?? OTHER_LIMIT;
  if (count > 1024 * (1 << (limit - 10))) {
    const who = engine?.name ?? 'this source';
    throw invalid('skip', `at most 2^${limit} on ${who} (Random5 takes any count)`, count);
  }
}

/** Passes over whole buffers of an engine whose draws are one word each. */
function step(rules: Rules, count: number): void {
  for (let left = count; left > 0; ) {
    const words = Math.min(left, rules.unread() || 1);
    rules.take(words);
    left -= words;
  }
}

/**
 * Moves `random` on as `count` calls of `bits` would, and returns it. Throws `InvalidArgument` unless `count` is a
 * safe integer or a bigint from 0 to a limit. That is 2^36 on `Random`, 2^33 on `Random4` and the engines before
 * it, and 2^26 on anything else, such as a stream. `Random5` and `Random5_0` have none, and take O(log count)
 * time.
 */
export function skip<R extends Draws>(random: R, count: Integer): R {
  checkSurplus('skip', arguments, 2);
  checkDraws('skip', random, 'fullInt and bits');
  const rules = (random as Own)[RULES]?.();
  const engine = rules && (random as Own)[ENGINE]?.();
  checkCount(count, engine);

  const skipping = engine?.skipping;
  if (!skipping || !engine || count <= MOST_DRAWN) {
    for (let left = Number(count); left > 0; left--) random.bits();
  } else if (skipping.way === 'steps') {
    step(rules, Number(count));
  } else {
    const body = rules.source.save(rules.unread());
    const later =
      skipping.way === 'algebra'
        ? jumpByAlgebra(engine, body, count)
        : jumpByRequests(engine, skipping, body, Number(count));
    rules.attach(engine.load('skip', later));
  }
  return random;
}
