import { checkDraws } from '../api/check-draws.ts';
import { CheckedDraws } from '../api/draws.ts';
import { invalid } from '../api/errors.ts';
import { isInt32 } from '../api/integers.ts';
import { makeUnique } from '../api/receiver.ts';
import { checkSurplus } from '../api/surplus.ts';
import type { Draws, OwnDraws } from '../api/types.ts';
import { unsaved } from '../api/unsaved.ts';
import { NarrowRules } from '../rules/narrow.ts';
import { PositionSource } from './source.ts';
import { scheduleOf } from './threefry.ts';

/** A stream of numbers for every position. It never changes, and holds none of them. Not for secrets. */
export interface Streams {
  /**
   * The draws of a position, from their start, for any helper too. An absent `b` or `c` is 0. No two positions
   * overlap. Throws `InvalidArgument` unless it gets one to three integers in [−2^31, 2^31). A draw throws an
   * `Error` once its stream has given 2^34 words.
   */
  at(a: number, b?: number, c?: number): OwnDraws;
}

class Stream extends CheckedDraws {
  constructor(source: PositionSource) {
    super(new NarrowRules(source));
    makeUnique(this);
  }

  toJSON(): unknown {
    return unsaved(
      this,
      'one stream',
      'save what streams() gave, and ask it for the same position again',
    );
  }
}

/**
 * Streams by position, keyed by the next four `bits32` of `random`. Throws `InvalidArgument` unless that is a
 * module or a state.
 */
export function streams(random: Draws): Streams {
  checkSurplus('streams', arguments, 1, 'streams(r).at(a, b, c)');
  checkDraws('streams', random);
  const schedule = scheduleOf([random.bits32(), random.bits32(), random.bits32(), random.bits32()]);
  return {
    at(a, given, last) {
      // An `undefined` that is passed is refused: as 0, it would give many positions one stream.
      const { length } = arguments;
      const b = length > 1 ? given : 0;
      const c = length > 2 ? last : 0;
      if (isInt32(a) && isInt32(b) && isInt32(c) && length <= 3) {
        return new Stream(new PositionSource(schedule, a | 0, b | 0, c | 0));
      }
      const got = length > 0 ? Array.from(arguments).slice(0, 4) : [undefined];
      throw invalid('streams.at', 'one to three integers in [-2^31, 2^31)', ...got);
    },
  };
}
