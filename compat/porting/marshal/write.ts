import { invalidSecret } from '../../../src/api/errors.ts';
import { checkSurplus } from '../../../src/api/surplus.ts';
import type { State } from '../../../src/api/types.ts';
import { type Bytes, fromLatin1, toWords } from '../../../src/platform/bytes.ts';
import {
  bigEndian,
  CLASSIC_START,
  LXM_START,
  MAGIC,
  SMALL,
  swapped,
  TINY_INTEGER,
} from './format.ts';

/** The shortest form of an integer in [0, 2^30). */
function integer(value: number): string {
  if (value < 64) return bigEndian(TINY_INTEGER + value, 1);
  const code = value < 0x80 ? 0 : value < 0x8000 ? 1 : 2;
  return bigEndian(code, 1) + bigEndian(value, 1 << code);
}

function withHeader(data: string, objects: number, words: number): Bytes {
  const counts = [data.length, objects, words, words].map((count) => bigEndian(count, 4));
  return fromLatin1(MAGIC + SMALL + counts.join('') + data) as Bytes;
}

/**
 * The bytes of OCaml's `Marshal.to_string state []`, which `input_value` reads too. Throws
 * `InvalidArgument` unless `state` is a state of a compat engine.
 */
export function toMarshal(state: State): Bytes {
  checkSurplus('toMarshal', arguments, 1);
  const saved = (state as { stateOf?: string })?.stateOf ? state.toBinaryString?.() : undefined;
  const [, kind, body] = /^(lxm|lfsr)\d:(.*)/s.exec(saved ?? '') ?? [];
  if (!kind) throw invalidSecret('toMarshal', 'a state of a compat engine', state);
  if (kind === 'lxm') return withHeader(LXM_START + swapped(body, 8), 1, 7);
  const integers = [...toWords(fromLatin1(body)), body.charCodeAt(body.length - 1)];
  return withHeader(CLASSIC_START + integers.map(integer).join(''), 2, 59);
}
