import { exp } from '../exact-math/exp.ts';
import { logAboveOne, logOfFraction } from '../exact-math/log.ts';
import { invalid } from './errors.ts';
import { checkSurplus } from './surplus.ts';

/**
 * `Math.log`, within a few units in the last place, and the same on every engine. So it is −∞ for 0, and NaN
 * below. Throws `InvalidArgument` unless `x` is a `number`.
 */
export function portableLog(x: number): number {
  checkSurplus('portableLog', arguments, 1, 'portableLog(x) / portableLog(base)');
  if (typeof x !== 'number') throw invalid('portableLog', 'a number', x);
  if (x > 1) return Number.isFinite(x) ? logAboveOne(x) : x;
  if (x > 0) return logOfFraction(x);
  return x === 0 ? Number.NEGATIVE_INFINITY : Number.NaN;
}

/**
 * `Math.exp`, within a few units in the last place, and the same on every engine. Throws `InvalidArgument`
 * unless `x` is a `number`.
 */
export function portableExp(x: number): number {
  checkSurplus('portableExp', arguments, 1);
  if (typeof x !== 'number') throw invalid('portableExp', 'a number', x);
  return exp(x);
}
