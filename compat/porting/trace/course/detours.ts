// Of two ways on, one is as a rule in a loop or a branch, and the other is the code after that. The mistake is then
// around the first kind, the detour. These rules guess which is which, and so only choose the line to look at first.
// In the examples, a letter is a draw, and the capital is where the two programs part.
import { END, type Route } from './route.ts';

/** After a call at `last`, OCaml goes to `ocaml` at `step`, and the port to `port`. All are short places in OCaml. */
interface Ways {
  route: Route;
  step: number;
  last: string;
  ocaml: string;
  port: string;
}

/**
 * Whoever takes the port's way must still come to OCaml's before the end.
 *
 *     for … do a done; b
 *     OCaml: a a B
 *     port:  a a A
 */
const putsOffOCamlsWay = ({ route, last, ocaml, port }: Ways): boolean =>
  route.leads(last, port) && !route.reaches(port, END, ocaml);

/**
 * Both ways go back to an earlier line, and OCaml's goes further back.
 *
 *     for … do a; for … do b done done
 *     OCaml: a b b A
 *     port:  a b b B
 */
function staysInInnerLoop({ route, last, ocaml, port }: Ways): boolean {
  const [outer, inner, latest] = [ocaml, port, last].map((place) => route.firstStepAt(place));
  return route.leads(last, port) && outer < inner && inner <= latest;
}

/**
 * OCaml's way is the last turn of a loop. Without this rule, the code after the loop would pass for a branch.
 *
 *     for … do for … do a done; b done
 *     OCaml: a a A b
 *     port:  a a B
 */
function lacksLastTurn({ route, step, ocaml, port }: Ways): boolean {
  const [before, all] = route.turns(ocaml, step, port);
  return before > 0 && all === before + 1;
}

/**
 * Within one turn, the port's way leads on to OCaml's, and OCaml's never to the port's.
 *
 *     for … do if a then b; c done
 *     OCaml: a b c a C
 *     port:  a b c a B
 */
const entersBranch = ({ route, last, ocaml, port }: Ways): boolean =>
  route.reaches(port, ocaml, last) && !route.reaches(ocaml, port, last);

/** Whether the port, which goes to the short place `port` at `step`, seems to be the one that takes the detour. */
export function isPortsDetour(route: Route, step: number, port: string): boolean {
  const ways = { route, step, last: route.at(step - 1), ocaml: route.at(step), port };
  if (putsOffOCamlsWay(ways) || staysInInnerLoop(ways)) return true;
  return entersBranch(ways) && !lacksLastTurn(ways);
}
