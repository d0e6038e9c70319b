import { CALLED_FROM, type Swap } from '../format.ts';
import { framesIn } from '../frames.ts';
import { CallGraph } from './call-graph.ts';
import { keptOrderFinder } from './kept-order.ts';
import { type Link, linksOf } from './links.ts';
import type { Pairs, PlacePair } from './pairs.ts';

const GRAVEST_FIRST: PlacePair['doubt'][] = ['crossed', 'left to right', 'shared', ''];

const withoutFolders = (place: string): string =>
  framesIn(place)
    .map((frame) => frame.slice(Math.max(frame.lastIndexOf('/'), frame.lastIndexOf('\\')) + 1))
    .join(CALLED_FROM);

/** One short row for each link, with the doubtful ones first. `hasFailed` tells whether a difference came next. */
export function briefOf(pairs: Pairs, swaps: Swap[], hasFailed: boolean): PlacePair[] {
  const all = pairs.all();
  const graph = new CallGraph(all.map(({ ocaml }) => ocaml));
  const portGraph = new CallGraph(all.map(({ port }) => port));
  const inOrder = swaps.map(keptOrderFinder(all)).flatMap((kept) => kept ?? []);
  const leftToRight = new Set(
    inOrder.map(({ ocaml, port }) => `${graph.shorten(ocaml)}\n${portGraph.shorten(port)}`),
  );

  function doubtOf({ ocaml, port, doubt, since }: Link): Link['doubt'] {
    if (doubt === 'crossed') return doubt;
    if (leftToRight.has(`${ocaml}\n${port}`)) return 'left to right';
    // Right ports join and part lines too. That is suspect only among equal calls that end in a difference.
    return hasFailed && since >= pairs.equalSince ? doubt : '';
  }

  return linksOf(pairs.steps, graph, portGraph)
    .map((link) => ({
      ocaml: withoutFolders(link.ocaml),
      port: withoutFolders(link.port),
      call: link.isVaried ? `${link.call.split(' ')[0]} …` : link.call,
      count: link.count,
      doubt: doubtOf(link),
    }))
    .sort((a, b) => GRAVEST_FIRST.indexOf(a.doubt) - GRAVEST_FIRST.indexOf(b.doubt));
}
