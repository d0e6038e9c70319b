// What the option `places` adds to a diagnosis.
import type { Course } from '../course/course.ts';
import { hiddenFork, openFork } from '../course/forks.ts';
import { type Clash, candidates, type Diagnosis, type Lead } from '../difference.ts';
import { ofEarlierState } from './earlier-state.ts';
import { ofExtraDraw, ofOtherLine } from './other-line.ts';
import { ofSameLine } from './same-line.ts';
import { underCause } from './wording.ts';

/** The lead for `course`, or else the one cause in `diagnosis`, which the log alone gives. */
export function fromPlaces(course: Course, diagnosis: Diagnosis): string | Lead {
  const { ocaml, isInStep, places, sites, portLinks, portSites } = course;
  const hidden = hiddenFork(course);
  // A port that has gone another way explains whatever else the log suggests.
  const isAstray = hidden || (portLinks.length > 0 && !isInStep);
  if (typeof diagnosis === 'string' && !isAstray) return diagnosis;

  const extra = !hidden && ofExtraDraw(course);
  if (extra) return extra;
  const fork = hidden ?? openFork(course);
  if (!fork) {
    // A side that has ended makes a fork.
    const clash = course as Course & Clash;
    return ofEarlierState(clash) ?? ofSameLine(clash, [diagnosis].flat());
  }
  const lead = ofOtherLine(course, fork);
  const ifHidden =
    hidden &&
    `The sign of this is that the port's ${portSites.of(hidden.port as string)} made the call of ${sites.of(places[hidden.step])}, which passed as an equal one. If those two do belong together, look at the difference above`;
  return {
    ...lead,
    checks: candidates(ifHidden, ...(lead.checks ?? [])),
    candidates: candidates(ocaml && underCause(ocaml)),
  };
}
