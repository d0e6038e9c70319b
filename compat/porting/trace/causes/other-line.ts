// For a port that is on another line than OCaml: which loop or branch has led it there.

import { askTheSame, isDraw } from '../calls.ts';
import { chosenIn } from '../course/chosen.ts';
import type { Course } from '../course/course.ts';
import type { Fork } from '../course/forks.ts';
import { END } from '../course/route.ts';
import type { Lead } from '../difference.ts';
import { isLeftOf } from '../frames.ts';
import { withCaller } from './wording.ts';

const CHECK = 'Check the loop or the condition around it, and the values that they depend on';

const times = (count: number): string => (count === 1 ? 'once' : `${count} times`);

const goesOn = ({ sites }: Course, to: string | undefined): string =>
  to ? `goes on to ${sites.of(to)}` : 'ends';

function tooOften(course: Course, step: number, meant: string): Lead {
  const { places, route, sites } = course;
  const [count] = route.turns(sites.of(meant), step, route.at(step));
  const next = goesOn(course, places[step]);
  return {
    place: withCaller(meant, chosenIn(course, meant, places[step - 1], places[step])),
    finding:
      count > 0
        ? `the port seems to run this more often than OCaml, which draws ${times(count)} at ${sites.of(meant)} before it ${next}`
        : `the port seems to run this, and OCaml does not. OCaml ${next}`,
    checks: [CHECK],
  };
}

function tooSeldom(course: Course, { step, port, meant }: Fork): Lead {
  const { places, route, sites, portSites, log } = course;
  const here = places[step];
  const place = withCaller(here, chosenIn(course, here, places[step - 1], meant));
  if (port && !meant) {
    const finding = `OCaml runs this, and the port seems to be on another line, at ${portSites.of(port)}`;
    return { place, finding, checks: [CHECK, "Check that the port's line is not a draw too many"] };
  }
  const [before, all] = route.turns(route.at(step), step, meant ? sites.of(meant) : END);
  const next = goesOn(course, meant);
  return {
    place,
    finding:
      before > 0 && all && (meant || log.ended)
        ? `the port seems to run this less often than OCaml, which draws ${times(all)} at ${sites.of(here)} before it ${next}. The port has drawn ${times(before)} there`
        : `OCaml runs this, and it seems that the port leaves it out and ${next}`,
    checks: [CHECK, "Check that the port has this line's draw"],
  };
}

/** The lead, if the port's new call is on the line of its last one, and OCaml has left that line. */
export function ofExtraDraw({ ocaml, port, pairs, sites, portLinks }: Course): Lead | undefined {
  const last = pairs.steps.at(-1);
  if (!ocaml || !port || !last || portLinks.length > 0) return undefined;
  if (!isDraw(port) || askTheSame(ocaml, port)) return undefined;
  const isOneLine = (a: string, b: string): boolean => isLeftOf(a, b) || isLeftOf(b, a);
  if (!isOneLine(last.port, port.place) || isOneLine(last.ocaml, ocaml.place)) return undefined;
  return {
    place: withCaller(last.ocaml, sites.lineOf(last.ocaml)),
    finding: `the port draws again in the line that made this call, and OCaml goes on to ${sites.lineOf(ocaml.place)}`,
    checks: ["Check that the port's line has no draw too many, and any condition in it"],
  };
}

/** The lead for `fork`. */
export function ofOtherLine(course: Course, fork: Fork): Lead {
  const { places, route, sites, portSites } = course;
  const { step, port, meant } = fork;
  const hasEnded = route.at(step) === END;
  if (meant && (hasEnded || route.isDetour(step, sites.of(meant))))
    return tooOften(course, step, meant);
  if (!hasEnded) return tooSeldom(course, fork);
  return {
    place: withCaller(places[step - 1], sites.lineOf(places[step - 1])),
    finding: `OCaml's last call is here, and the port goes on at ${portSites.of(port as string)}`,
    checks: ['Check what comes after it, and the conditions there'],
  };
}
