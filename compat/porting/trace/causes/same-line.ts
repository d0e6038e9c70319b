// For a port that is on OCaml's line, as far as the run shows.
import { askTheSame, isDraw, spell } from '../calls.ts';
import type { Course } from '../course/course.ts';
import type { Clash, Lead } from '../difference.ts';
import { framesIn } from '../frames.ts';
import { ofOtherArgument } from './other-call.ts';
import { withCaller } from './wording.ts';

/** The line that chose the argument of OCaml's call. That is a helper's caller, unless all get the same call. */
function chooserOf({ ocaml, later, pairs, sites }: Course & Clash): string {
  const [draw] = framesIn(ocaml.place);
  const calls = [
    ...pairs.all(),
    ...later.map((entry) => ({ ocaml: entry.place, call: spell(entry) })),
  ].filter((one) => framesIn(one.ocaml)[0] === draw);
  return calls.every(({ call }) => call === spell(ocaml)) ? draw : sites.lineOf(ocaml.place);
}

/** The lead for a clash, with the `candidates` that the log alone gives. */
export function ofSameLine(course: Course & Clash, candidates: string[]): Lead {
  const { ocaml, port, sites, isInStep } = course;
  const areDraws = isDraw(ocaml) && isDraw(port);
  if (areDraws && askTheSame(ocaml, port)) {
    const finding = `the port makes the same call, ${spell(ocaml)}, but on a state that differs`;
    return { place: withCaller(ocaml.place, sites.lineOf(ocaml.place)), finding, candidates };
  }
  const [line, [draw]] = [chooserOf(course), framesIn(ocaml.place)];
  const finding = `OCaml has ${spell(ocaml)} here${line === draw ? '' : `, by way of ${draw}`}, and the port has ${spell(port) === spell(ocaml) ? 'another seed' : spell(port)}`;
  const place = withCaller(ocaml.place, line);
  if (!isInStep || !areDraws) return { place, finding, candidates };
  return {
    place,
    finding: `${finding} in a line that has made this one's calls before`,
    candidates: [
      ...ofOtherArgument(course),
      'A loop around it has another count of turns, or an earlier value differs',
    ],
  };
}
