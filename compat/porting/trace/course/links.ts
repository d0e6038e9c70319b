// Which short places have made calls together, and which of those links are in doubt.
import { isKnown } from '../frames.ts';
import type { CallGraph } from './call-graph.ts';
import type { Pair, PlacePair } from './pairs.ts';

/** A short place in OCaml and one in the port that have made calls together. */
export interface Link extends Required<PlacePair> {
  /** The step of their first call. */
  since: number;
  /** Whether they have made other calls than that. */
  isVaried: boolean;
  /** The other link that the port's short place has for the same call, if this one is in doubt. */
  rival?: Link;
}

/** Whether the runtimes gave both places of `link`. */
export const isBetweenKnown = ({ ocaml, port }: Link): boolean => isKnown(ocaml) && isKnown(port);

function linksIn(steps: Pair[], graph: CallGraph, portGraph: CallGraph): Link[] {
  const links = new Map<string, Link>();
  const ofPair = new Map<Pair, Link>();
  steps.forEach((pair, since) => {
    if (!ofPair.has(pair)) {
      const { call, isVaried } = pair;
      const [ocaml, port] = [graph.shorten(pair.ocaml), portGraph.shorten(pair.port)];
      const key = `${ocaml}\n${port}`;
      const link = links.get(key) ?? { ocaml, port, call, count: 0, doubt: '', since, isVaried };
      link.isVaried ||= isVaried || call !== link.call;
      links.set(key, link);
      ofPair.set(pair, link);
    }
    (ofPair.get(pair) as Link).count++;
  });
  return [...links.values()];
}

/**
 * The links of `steps`, in the order met. A right port may join or part lines, so that a short place has several
 * links: those are `shared`. A link is `crossed` if both its places have another, as when a port has gone
 * the wrong way and equal calls hide that.
 */
export function linksOf(steps: Pair[], graph: CallGraph, portGraph: CallGraph): Link[] {
  const links = linksIn(steps, graph, portGraph);
  const first = new Map<string, Link>();
  const keyOf = (link: Link, side: 'ocaml' | 'port'): string =>
    `${side} ${link.call} ${link[side]}`;
  links.filter(isBetweenKnown).forEach((link, i, known) => {
    const [inOCaml, inPort] = (['ocaml', 'port'] as const).map((side) => {
      const key = keyOf(link, side);
      if (!first.has(key)) first.set(key, link);
      // A port that is ahead or behind gets to a place before its true partner does, which is then the next to be new.
      const next = known[i + 1] && keyOf(known[i + 1], side) === key ? known[i + 1] : undefined;
      return first.get(key) === link ? next : first.get(key);
    });
    if (![inOCaml, inPort].some((rival) => rival && rival.since < link.since)) return;
    link.doubt = inOCaml && inPort ? 'crossed' : 'shared';
    if (inPort) link.rival = inPort;
  });
  return links;
}
