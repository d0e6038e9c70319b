// Finds the step at which the two programs went different ways.
import { askTheSame, isDraw } from '../calls.ts';
import { framesIn, ownFrames } from '../frames.ts';
import type { Course } from './course.ts';
import type { Link } from './links.ts';

/** A step at which the two programs seem to be on lines that do not belong together. */
export interface Fork {
  step: number;
  /** The port's place, unless it has ended. */
  port: string | undefined;
  /** The place in OCaml that the port's seems to stand for, if that can be told. */
  meant: string | undefined;
}

/** The fork before the difference that equal calls seem to have hidden, if there is one. */
export function hiddenFork({
  ocaml,
  port,
  pairs,
  places,
  links,
  isInStep,
}: Course): Fork | undefined {
  // If one side has an equal call left over, any of those before may be the one that is missing or added.
  const isShifted = !isInStep && (pairs.repeats(ocaml) || pairs.repeats(port));
  const isRare = (link: Link): boolean =>
    links.some(
      (one) => (one.ocaml === link.ocaml || one.port === link.port) && one.count > link.count,
    );
  const link = links.find(
    (one) =>
      one.doubt === 'crossed' ||
      (one.doubt && isShifted && one.since >= pairs.equalSince && isRare(one)),
  );
  if (!link) return undefined;
  const { since, rival } = link;
  return { step: since, port: pairs.steps[since].port, meant: rival && places[rival.since] };
}

/** For a line of the port that is new: a place that is new too, makes its call, and could come next. */
function twinOf(course: Course, run: Set<string>): string | undefined {
  const { ocaml, port, later, step, places, route, sites } = course;
  if (!ocaml || !port || !isDraw(port)) return undefined;
  const site = route.at(step);
  const twins = later.filter(
    (entry) =>
      askTheSame(entry, port) && sites.of(entry.place) !== site && !run.has(sites.of(entry.place)),
  );
  const next = twins.find(({ place }) => route.leads(route.at(step - 1), sites.of(place)));
  if (next || run.has(site)) return (next ?? twins[0])?.place;

  // The port may have left out all of a statement. For one of a single call, a wrong argument is as likely.
  const statement = ownFrames(ocaml.place, places[step - 1]).at(-1) as string;
  const after = later.findIndex(({ place }) => !framesIn(place).includes(statement));
  return after > 0 && twins.includes(later[after]) ? later[after].place : undefined;
}

/** The fork at the difference itself, unless the two sides may well be on lines that belong together. */
export function openFork(course: Course): Fork | undefined {
  const { ocaml, port, pairs, step, places, route, links, portLinks, isInStep } = course;
  if (isInStep) return undefined;
  const run = new Set(links.map((link) => link.ocaml));
  const meant =
    pairs.all().find((pair) => pair.port === port?.place)?.ocaml ??
    (portLinks.length > 0 ? places[portLinks[0].since] : twinOf(course, run));
  const isTold = !ocaml || !port || meant || run.has(route.at(step));
  return isTold ? { step, port: port?.place, meant } : undefined;
}
