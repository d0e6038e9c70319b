import { forbidWebAssembly } from '../platform/webassembly.ts';
import { invalid } from './errors.ts';
import { checkSurplus } from './surplus.ts';

/**
 * Allows or forbids WebAssembly, which only makes the same numbers faster. If a page's Content-Security-Policy
 * forbids it, call this with `false` before the first draw, so that the browser reports no violation. Throws
 * `InvalidArgument` unless `enabled` is a boolean.
 */
export function useWebAssembly(enabled: boolean): void {
  checkSurplus('useWebAssembly', arguments, 1);
  if (typeof enabled !== 'boolean') throw invalid('useWebAssembly', 'true or false', enabled);
  forbidWebAssembly(!enabled);
}
