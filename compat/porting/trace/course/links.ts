// Which sites have made calls together, and which of those links are in doubt.
import type { Swap } from '../format.ts';
import { isLeftOf, isWithin } from '../frames.ts';
import type { Pair, PlacePair } from './pairs.ts';
import type { Sites } from './sites.ts';

/** A site in OCaml and one in the port that have made calls together. */
export interface Link extends Required<PlacePair> {
  /** The step of their first call. */
  since: number;
  /** The other link that the port's site has for the same call, if this one is in doubt. */
  rival?: Link;
}

function linksIn(steps: Pair[], sites: Sites, portSites: Sites): Link[] {
  const links = new Map<string, Link>();
  const ofPair = new Map<Pair, Link>();
  steps.forEach((pair, since) => {
    if (!ofPair.has(pair)) {
      const [ocaml, port] = [sites.of(pair.ocaml), portSites.of(pair.port)];
      const key = `${ocaml}\n${port}`;
      const link = links.get(key) ?? { ocaml, port, call: pair.call, count: 0, doubt: '', since };
      links.set(key, link);
      ofPair.set(pair, link);
    }
    (ofPair.get(pair) as Link).count++;
  });
  return [...links.values()];
}

/**
 * The links of `steps`, in the order met. A right port may join or part lines, so that a site has several
 * links: those are `shared`. A link is `crossed` if both its sites have another, as when a port has gone
 * the wrong way and equal calls hide that.
 */
export function linksOf(steps: Pair[], sites: Sites, portSites: Sites): Link[] {
  const links = linksIn(steps, sites, portSites);
  const first = new Map<string, Link>();
  const keyOf = (link: Link, side: 'ocaml' | 'port'): string =>
    `${side} ${link.call} ${link[side]}`;
  links.forEach((link, i) => {
    const [inOCaml, inPort] = (['ocaml', 'port'] as const).map((side) => {
      const key = keyOf(link, side);
      if (!first.has(key)) first.set(key, link);
      // A port that is ahead or behind gets to a site before its true partner does, which is then the next to be new.
      const next = links[i + 1] && keyOf(links[i + 1], side) === key ? links[i + 1] : undefined;
      return first.get(key) === link ? next : first.get(key);
    });
    if (![inOCaml, inPort].some((rival) => rival && rival.since < link.since)) return;
    link.doubt = inOCaml && inPort ? 'crossed' : 'shared';
    if (inPort) link.rival = inPort;
  });
  return links;
}

/** The pairs that first ran the two parts of `swap`, if the port has those in one line from left to right. */
export function keptInOrder({ first, second }: Swap, pairs: Pair[]): [Pair, Pair] | undefined {
  const a = pairs.find(({ ocaml }) => isWithin(ocaml, first, second));
  const b = pairs.find(({ ocaml }) => isWithin(ocaml, second, first));
  // Had the calls differed, the trace would have told a wrong order at once.
  return a && b && a.call === b.call && isLeftOf(a.port, b.port) ? [a, b] : undefined;
}
