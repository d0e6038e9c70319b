import type { Difference } from '../difference.ts';
import { type Link, linksOf } from './links.ts';
import type { Pairs } from './pairs.ts';
import { Route } from './route.ts';
import { Sites } from './sites.ts';

/** A difference, with what the places of the run show. A step is the index of one of OCaml's calls. */
export interface Course extends Difference {
  pairs: Pairs;
  /** The step of the difference. */
  step: number;
  /** OCaml's place at each step, as far as the log has been read. */
  places: string[];
  route: Route;
  sites: Sites;
  portSites: Sites;
  links: Link[];
  /** The links that the port's site at the difference has so far. */
  portLinks: Link[];
  /** Whether one of those is with OCaml's site at the difference. */
  isInStep: boolean;
}

/** The course that has led to `difference`, after the calls in `pairs`. */
export function courseOf(difference: Difference, pairs: Pairs): Course {
  const { ocaml, port, later } = difference;
  const step = pairs.steps.length;
  const ahead = ocaml ? [ocaml, ...later] : [];
  const places = pairs.steps.map((pair) => pair.ocaml).concat(ahead.map(({ place }) => place));
  const sites = new Sites(places);
  const portSites = new Sites(
    pairs
      .all()
      .map((pair) => pair.port)
      .concat(port?.place ?? []),
  );
  const route = new Route(places.map((place) => sites.of(place)));
  const links = linksOf(pairs.steps, sites, portSites);
  const portLinks = links.filter((link) => port && link.port === portSites.of(port.place));
  const isInStep = portLinks.some((link) => link.ocaml === route.at(step));
  return {
    ...difference,
    pairs,
    step,
    places,
    route,
    sites,
    portSites,
    links,
    portLinks,
    isInStep,
  };
}
