import { invalid } from '../../src/api/errors.ts';

/** Below 0 if `a` comes first, above 0 if `b` does, and else 0. */
export type Comparison<T> = (a: T, b: T) => number;

/** `compare`, made to throw `InvalidArgument` unless it gives a number. So does this, unless it is a function. */
export function checkedComparison<T>(call: string, compare: Comparison<T>): Comparison<T> {
  if (typeof compare !== 'function') throw invalid(call, 'items, then a function', compare);
  return (a, b) => {
    const order = compare(a, b);
    if (typeof order === 'number' && !Number.isNaN(order)) return order;
    throw invalid(call, 'compare to give a number', order);
  };
}
