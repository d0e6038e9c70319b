// Finds the step at which the two programs went different ways.
import { mayBeScaled } from '../calls.ts';
import { isKnown } from '../frames.ts';
import type { Course } from './course.ts';
import { twinOf } from './twins.ts';

/** A step at which the two programs seem to be on lines that do not belong together. */
export interface Fork {
  step: number;
  /** The port's place, unless it has ended. */
  port: string | undefined;
  /** The place in OCaml that the port's seems to stand for, if that can be told. */
  meant: string | undefined;
}

/**
 * The fork before the difference that equal calls seem to have hidden, if there is one.
 *
 *     for … do a done; for … do b done; c      where a and b make equal calls
 *     OCaml: a a A b b c
 *     port:  a a B b c
 */
export function hiddenFork({ pairs, places, links }: Course): Fork | undefined {
  const crossed = links.find(({ doubt }) => doubt === 'crossed');
  if (!crossed) return undefined;
  const { since, rival } = crossed;
  return { step: since, port: pairs.steps[since].port, meant: rival && places[rival.since] };
}

/** The fork at the difference itself, unless the two sides may well be on lines that belong together. */
export function openFork(course: Course): Fork | undefined {
  const { ocaml, port, step, places, route, matched, portLinks, isInStep } = course;
  const forkTo = (meant?: string): Fork => ({ step, port: port?.place, meant });
  if (isInStep) return undefined;
  if (portLinks.length > 0) return forkTo(places[portLinks[0].since]);
  if (!ocaml || !port) return forkTo();
  if (!isKnown(ocaml.place) || !isKnown(port.place) || mayBeScaled(ocaml, port)) return undefined;
  const twin = twinOf({ ...course, ocaml, port });
  return twin || matched.has(route.at(step)) ? forkTo(twin) : undefined;
}
