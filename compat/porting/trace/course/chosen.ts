// Which frame of a place to look at: the one that a loop or a branch has chosen. The examples are as in detours.ts.
import { framesIn, ownFrames } from '../frames.ts';
import type { Course } from './course.ts';

/** One program goes to `place`, after the call at `last` and in place of the call at `other`. */
interface Choice {
  place: string;
  last: string | undefined;
  other: string | undefined;
}

/**
 * The outermost call that the other places lack. In a recursion the callers are there by chance, so the draw counts.
 *
 *     let f () = a in b; if … then f (); c
 *     OCaml: b A c
 *     port:  b C           → the call of f
 */
function outermostOwnCall({ graph }: Course, { place, last, other }: Choice): string {
  const line = graph.lineOf(place);
  return graph.isRecursive(line) ? line : (ownFrames(place, last, other).at(-1) ?? line);
}

/**
 * A function that goes back to its first draw has more often been called again by `caller` than it has looped.
 *
 *     let f () = a; b in for … do f () done; c
 *     OCaml: a b A b c
 *     port:  a b C         → the call of f
 */
function isCalledAgain({ graph, places }: Course, choice: Choice, caller: string): boolean {
  const { place, last, other } = choice;
  const firstDraw = [...new Set(places)].find((one) => framesIn(one).includes(caller));
  const isAtPlace = (one: string): boolean => graph.shorten(one) === graph.shorten(place);
  if (!firstDraw || !last) return false;
  return isAtPlace(firstDraw) && !isAtPlace(last) && !framesIn(other).includes(caller);
}

/** The frame of the choice's `place` that a loop or a branch seems to have chosen. */
export function chosenFrame(course: Course, choice: Choice): string {
  const chosen = outermostOwnCall(course, choice);
  const frames = framesIn(choice.place);
  const caller = frames[frames.indexOf(chosen) + 1];
  if (!caller || course.graph.isRecursive(chosen, caller)) return chosen;
  return isCalledAgain(course, choice, caller) ? caller : chosen;
}
