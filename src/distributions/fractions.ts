import { checkDraws, type FractionDraws } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';
import { addJSONWarning } from '../api/unsaved.ts';

/** 2^−53, the step of a modern `float`. */
const STEP = 1.1102230246251565e-16;

// A classic `float` can be 0 or 1. Those are moved by one step rather than drawn again, since a
// restored state of zeros would give 0 for ever.

/** One `float`, kept in [0, 1). */
export function belowOne(random: FractionDraws): number {
  return Math.min(random.float(), 1 - STEP);
}

/** One `float`, kept in [2^−53, 1 − 2^−53]. */
export function insideUnit(random: FractionDraws): number {
  return Math.max(belowOne(random), STEP);
}

/**
 * A stand-in for `Math.random` that draws from `random`: it gives a number in [0, 1), never 1.
 * Throws `InvalidArgument` unless `random` is a module or a state.
 */
export function asMathRandom(random: Draws): () => number {
  checkSurplus('asMathRandom', arguments, 1);
  checkDraws('asMathRandom', random);
  return addJSONWarning(() => belowOne(random), 'asMathRandom(r)', 'save r itself');
}
