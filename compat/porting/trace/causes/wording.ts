// What several causes say alike.
import { remedyFor } from '../advice.ts';
import type { Entry } from '../entries.ts';
import { CALLED_FROM } from '../format.ts';
import { framesIn } from '../frames.ts';

/** The candidate that the mistake lies before the difference, and drew nothing. */
export const EARLIER_VALUE =
  'An earlier value differs, as after a wrong division or sort, a reversed list, or two equal draws in the wrong order';

/** The candidate, if a table or a sort decided when OCaml made its call. */
export const underCause = ({ under }: Entry): string | undefined =>
  under && `The port has another order. OCaml draws under ${under} here. ${remedyFor(under)}`;

/** `frame` of `place`, and its caller: a log does not show in which of the two a loop or a constant is. */
export function withCaller(place: string, frame: string): string {
  const frames = framesIn(place);
  const at = frames.indexOf(frame);
  return frames.slice(at, at + 2).join(CALLED_FROM);
}
