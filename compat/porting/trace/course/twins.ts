// A place of the port that has not drawn before may stand for any place of OCaml that has not either, and makes the
// same call later: a twin. These rules guess which. The examples are as in detours.ts.
import { askTheSame, differInArgument, isDraw } from '../calls.ts';
import type { Clash } from '../difference.ts';
import type { Entry } from '../entries.ts';
import { framesIn, ownFrames } from '../frames.ts';
import type { Course } from './course.ts';

/**
 * The twin that OCaml elsewhere goes to from the line that it ran last.
 *
 *     for … do if a then b done
 *     OCaml: a A a b
 *     port:  a B
 */
const twinInBranch = ({ step, route, graph }: Course, twins: Entry[]): Entry | undefined =>
  twins.find(({ place }) => route.leads(route.at(step - 1), graph.shorten(place)));

/**
 * The twin that comes straight after a statement with several draws. If only an argument differs, that is as likely.
 *
 *     let f () = b; b in a; f (); c
 *     OCaml: a B b c
 *     port:  a C
 */
function twinAfterStatement(course: Course & Clash, twins: Entry[]): Entry | undefined {
  const { ocaml, port, later, step, places } = course;
  if (differInArgument(ocaml, port)) return undefined;
  const statement = ownFrames(ocaml.place, places[step - 1]).at(-1) as string;
  const after = later.findIndex(({ place }) => !framesIn(place).includes(statement));
  return after > 0 ? twins.find((twin) => twin === later[after]) : undefined;
}

/** The place in OCaml that the port's new one seems to stand for, unless that may well be OCaml's present one. */
export function twinOf(course: Course & Clash): string | undefined {
  const { port, later, step, route, graph, matched } = course;
  const isOtherAndNew = (place: string): boolean => place !== route.at(step) && !matched.has(place);
  const twins = later.filter(
    (entry) => isDraw(port) && askTheSame(entry, port) && isOtherAndNew(graph.shorten(entry.place)),
  );
  const inBranch = twinInBranch(course, twins);
  // A line that has matched another place of the port does not belong to this one, so any twin is likelier.
  const other = matched.has(route.at(step)) ? twins[0] : twinAfterStatement(course, twins);
  return (inBranch ?? other)?.place;
}
