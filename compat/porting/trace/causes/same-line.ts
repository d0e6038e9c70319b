// For a port that is on OCaml's line, as far as the run shows.
import { askTheSame, isDraw, spell } from '../calls.ts';
import type { Course } from '../course/course.ts';
import { type Clash, candidates, type Lead } from '../difference.ts';
import { framesIn } from '../frames.ts';
import { drawSoonAfter } from './facts.ts';
import { ofOtherArgument } from './other-call.ts';
import { EARLIER_VALUE, withCaller } from './wording.ts';

/** The frame to blame for OCaml's call. A mistake in a helper shows at its first draw, so later its caller counts. */
function suspectFrame({ ocaml, pairs, graph }: Course & Clash): string {
  const [draw] = framesIn(ocaml.place);
  const hasMatched = pairs.all().some((pair) => framesIn(pair.ocaml)[0] === draw);
  return hasMatched ? graph.lineOf(ocaml.place) : draw;
}

/** The lead for a clash. `fromLog` are the candidates that the log alone gives. */
export function ofSameLine(course: Course & Clash, fromLog: string[]): Lead {
  const { ocaml, port, graph, isInStep } = course;
  const areDraws = isDraw(ocaml) && isDraw(port);
  if (areDraws && askTheSame(ocaml, port)) {
    return {
      place: withCaller(ocaml.place, graph.lineOf(ocaml.place)),
      finding: `the port makes the same call, ${spell(ocaml)}, but on a state that differs`,
      candidates: fromLog,
    };
  }
  const [frame, [draw]] = [suspectFrame(course), framesIn(ocaml.place)];
  const place = withCaller(ocaml.place, frame);
  const through = frame === draw ? '' : `, through the helper at ${draw}`;
  const inPort = spell(port) === spell(ocaml) ? 'another seed' : spell(port);
  const finding = `OCaml has ${spell(ocaml)} here${through}, and the port has ${inPort}`;
  if (!isInStep || !areDraws) return { place, finding, candidates: fromLog };
  return {
    place,
    finding,
    notes: ["The port's line has matched this one before"],
    candidates: candidates(
      drawSoonAfter(course) && 'The port lacks this draw',
      ...ofOtherArgument(course),
      'A loop or a condition around this line differs',
      EARLIER_VALUE,
    ),
  };
}
