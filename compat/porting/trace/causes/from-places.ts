// What the option `places` adds to a diagnosis.
import type { Course } from '../course/course.ts';
import { hiddenFork, openFork } from '../course/forks.ts';
import type { Clash, Diagnosis, Lead } from '../difference.ts';
import { ofEarlierState } from './earlier-state.ts';
import { maySkipCertainDraw } from './facts.ts';
import { ofFork } from './other-line.ts';
import { ofSameLine } from './same-line.ts';

/** The lead for `course`, or else the one cause in `diagnosis`, which the log alone gives. */
export function fromPlaces(course: Course, diagnosis: Diagnosis): string | Lead {
  const { isInStep, portLinks } = course;
  const hidden = hiddenFork(course);
  // A port that has gone another way explains whatever else the log suggests.
  const isAstray = hidden || (portLinks.length > 0 && !isInStep);
  if (typeof diagnosis === 'string' && !isAstray) return diagnosis;

  const fromLog = [diagnosis].flat();
  const fork = maySkipCertainDraw(course) ? undefined : (hidden ?? openFork(course));
  if (fork) return ofFork(course, fork, fromLog);
  // A side that has ended makes a fork.
  const clash = course as Course & Clash;
  return ofEarlierState(clash) ?? ofSameLine(clash, fromLog);
}
