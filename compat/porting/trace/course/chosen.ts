import { framesIn, ownFrames } from '../frames.ts';
import type { Course } from './course.ts';

/** The line of `place` that a loop or a branch has chosen, after the call at `last` and in place of that at `other`. */
export function chosenIn(course: Course, place: string, last?: string, other?: string): string {
  const { sites, places } = course;
  const line = sites.lineOf(place);
  // That is the outermost call that is new. But the callers within a recursion are there by chance.
  const chosen = sites.isRecursive(line) ? line : (ownFrames(place, last, other).at(-1) ?? line);

  // A function that goes back to its first draw has more often been called again than it has looped.
  const frames = framesIn(place);
  const caller = frames[frames.indexOf(chosen) + 1];
  const first = caller && [...new Set(places)].find((one) => framesIn(one).includes(caller));
  const isCalledAgain =
    first &&
    last &&
    sites.of(first) === sites.of(place) &&
    sites.of(last) !== sites.of(place) &&
    !framesIn(other).includes(caller) &&
    !sites.isRecursive(chosen, caller);
  return isCalledAgain ? caller : chosen;
}
