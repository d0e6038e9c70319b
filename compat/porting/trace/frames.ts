// A place is a list of frames: the call, and then its callers.
import { CALLED_FROM } from './format.ts';

/** What stands for a place that the runtime does not give. A log may add the reason. */
export const UNKNOWN_PLACE = 'an unknown place';

/** Whether `place` is a real one. */
export const isKnown = (place: string): boolean => !place.startsWith(UNKNOWN_PLACE);

/** The frames of `place`, from the draw outwards. The end of a program has none. */
export const framesIn = (place: string | undefined): string[] => place?.split(CALLED_FROM) ?? [];

/** The frames of `place` that none of the `others` has. */
export function ownFrames(place: string, ...others: (string | undefined)[]): string[] {
  const shared = others.flatMap(framesIn);
  return framesIn(place).filter((frame) => !shared.includes(frame));
}

/** Whether `place` lies within the call at `part`, and not within that at `other`. */
export function isWithin(place: string, part: string, other: string): boolean {
  const has = (frame: string): boolean => place.includes(frame) && framesIn(place).includes(frame);
  return has(part) && !has(other);
}

/** Whether the calls that part the places `a` and `b` are on one line, with that of `a` to the left. */
export function isLeftOf(a: string, b: string): boolean {
  return ownFrames(a, b).some((left) => {
    const line = left.slice(0, left.lastIndexOf(':') + 1);
    const column = (frame: string): number => Number(frame.slice(line.length));
    return ownFrames(b, a).some((right) => right.startsWith(line) && column(left) < column(right));
  });
}
