import type { Difference } from '../difference.ts';
import { isKnown } from '../frames.ts';
import { CallGraph } from './call-graph.ts';
import { isBetweenKnown, type Link, linksOf } from './links.ts';
import type { Pairs } from './pairs.ts';
import { Route } from './route.ts';

/** A difference, with what the places of the run show. A step is the index of one of OCaml's calls. */
export interface Course extends Difference {
  pairs: Pairs;
  /** The step of the difference. */
  step: number;
  /** OCaml's place at each step, as far as the log has been read. */
  places: string[];
  route: Route;
  graph: CallGraph;
  portGraph: CallGraph;
  /** The links between known places. There are none if a place at the difference is unknown. */
  links: Link[];
  /** The short places in OCaml that have a link. */
  matched: Set<string>;
  /** The links that the port's short place at the difference has so far. */
  portLinks: Link[];
  /** Whether one of those is with OCaml's short place at the difference. */
  isInStep: boolean;
}

/** The course that has led to `difference`, after the calls in `pairs`. */
export function courseOf(difference: Difference, pairs: Pairs): Course {
  const { ocaml, port, later } = difference;
  const step = pairs.steps.length;
  const ahead = ocaml ? [ocaml, ...later] : [];
  const places = pairs.steps.map((pair) => pair.ocaml).concat(ahead.map(({ place }) => place));
  const graph = new CallGraph(places);
  const portPlaces = pairs.all().map((pair) => pair.port);
  const portGraph = new CallGraph(portPlaces.concat(port?.place ?? []));
  const route = new Route(places.map((place) => graph.shorten(place)));
  const areKnown = [ocaml, port].every((call) => !call || isKnown(call.place));
  const links = areKnown ? linksOf(pairs.steps, graph, portGraph).filter(isBetweenKnown) : [];
  const portLinks = links.filter((link) => port && link.port === portGraph.shorten(port.place));
  return {
    ...difference,
    pairs,
    step,
    places,
    route,
    graph,
    portGraph,
    links,
    matched: new Set(links.map((link) => link.ocaml)),
    portLinks,
    isInStep: portLinks.some((link) => link.ocaml === route.at(step)),
  };
}
