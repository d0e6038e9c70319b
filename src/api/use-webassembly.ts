import { forbidWebAssembly } from '../platform/webassembly.ts';
import { invalid } from './errors.ts';
import { checkSurplus } from './surplus.ts';

/**
 * Allows or forbids WebAssembly, for AES and for LXM; the numbers are the same either way. Forbid it
 * before the first draw on a page whose Content-Security-Policy does, and no violation is reported.
 * Throws `InvalidArgument` unless `enabled` is a boolean.
 */
export function useWebAssembly(enabled: boolean): void {
  checkSurplus('useWebAssembly', arguments, 1);
  if (typeof enabled !== 'boolean') throw invalid('useWebAssembly', 'true or false', enabled);
  forbidWebAssembly(!enabled);
}
