import { drawsOf } from '../api/helper-draws.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws } from '../api/types.ts';

/**
 * A version 4 UUID (RFC 9562) in lower case, for repeatable test data. It is as easy to guess as the
 * seed. Throws `InvalidArgument` unless `random` is a module or a state.
 */
export function uuid(random: Draws): string {
  checkSurplus('uuid', arguments, 1);
  const draws = drawsOf('uuid', random);
  const groups = Array.from({ length: 8 }, () => draws.fullInt(0x10000));
  groups[3] = 0x4000 | (groups[3] & 0x0fff);
  groups[4] = 0x8000 | (groups[4] & 0x3fff);
  const [a, b, c, d, e, f, g, h] = groups.map((group) => group.toString(16).padStart(4, '0'));
  return `${a}${b}-${c}-${d}-${e}-${f}${g}${h}`;
}
