import { CALLED_FROM, type Swap } from '../format.ts';
import { framesIn } from '../frames.ts';
import { keptInOrder, linksOf } from './links.ts';
import type { Pairs, PlacePair } from './pairs.ts';
import { Sites } from './sites.ts';

const GRAVEST_FIRST: PlacePair['doubt'][] = ['crossed', 'left to right', 'shared', ''];

const withoutFolders = (site: string): string =>
  framesIn(site)
    .map((frame) => frame.slice(Math.max(frame.lastIndexOf('/'), frame.lastIndexOf('\\')) + 1))
    .join(CALLED_FROM);

/** One short row for each link, with the doubtful ones first. */
export function briefOf(pairs: Pairs, swaps: Swap[]): PlacePair[] {
  const all = pairs.all();
  const sites = new Sites(all.map(({ ocaml }) => ocaml));
  const portSites = new Sites(all.map(({ port }) => port));
  const links = linksOf(pairs.steps, sites, portSites);
  for (const { ocaml, port } of swaps.flatMap((swap) => keptInOrder(swap, all) ?? [])) {
    const link = links.find(
      (one) => one.ocaml === sites.of(ocaml) && one.port === portSites.of(port),
    );
    if (link && link.doubt !== 'crossed') link.doubt = 'left to right';
  }
  return links
    .sort((a, b) => GRAVEST_FIRST.indexOf(a.doubt) - GRAVEST_FIRST.indexOf(b.doubt))
    .map(({ ocaml, port, call, count, doubt }) => ({
      ocaml: withoutFolders(ocaml),
      port: withoutFolders(port),
      call,
      count,
      doubt,
    }));
}
