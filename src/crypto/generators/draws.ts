import { CheckedDraws } from '../../api/draws.ts';
import { checkSurplus } from '../../api/surplus.ts';
import type { OwnDraws } from '../../api/types.ts';
import { toWords } from '../../platform/bytes.ts';
import { NarrowRules } from '../../rules/narrow.ts';
import type { ByteGenerator } from './generator.ts';
import { bytesFrom, checkGenerator } from './supplied.ts';

/** Part of the stream: a generator rekeys after each request, so the size decides the numbers. */
const DRAW_REQUEST_BYTES = 1024;

/**
 * The draws of a state, for any helper too, on the bytes of `generator`. It asks for 1,024 at a time
 * and keeps them until they are used. Throws `InvalidArgument` unless `generator` is one.
 */
export function drawsFrom(generator: ByteGenerator): OwnDraws {
  checkSurplus('drawsFrom', arguments, 1);
  checkGenerator('drawsFrom', generator);
  return drawsFor('drawsFrom', generator);
}

/** `drawsFrom` for the use of `call`, under whose name a fault of the generator is reported. */
export function drawsFor(call: string, generator: ByteGenerator): OwnDraws {
  const fill = (): Int32Array => toWords(bytesFrom(call, generator, DRAW_REQUEST_BYTES));
  return new CheckedDraws(new NarrowRules({ fill }));
}
