// What to tell a porter of the draws whose order is not that of the source.
import type { Entry } from './entries.ts';
import { CALLED_FROM, spellSwap } from './format.ts';
import type { Log } from './log.ts';

const MOST_SWAPS_SHOWN = 12;

/** How a port gets the order of the function `under`. */
export function adviceFor(under: string): string {
  if (under.startsWith('Hashtbl.')) return 'Hashtbl of ocaml-random/porting iterates in its order';
  if (under === 'Array.sort') return 'arraySort of ocaml-random/porting compares in its order';
  if (under === 'List.sort') return 'listSort of ocaml-random/porting compares in its order';
  return "JavaScript's sort compares in another order, so port that function too";
}

/**
 * The lines that tell of the orders that may have gone wrong unseen before `entry`, or before the log's end.
 * `ordered` has the first draw so far under each function.
 */
export function earlierSuspects(log: Log, entry: Entry | undefined, ordered: Entry[]): string[] {
  const places = entry?.place.split(CALLED_FROM) ?? [];
  const swaps = log.swaps.filter(
    ({ line, first }) => !entry || line <= entry.line || places.includes(first),
  );
  const suspects = [
    ...swaps.slice(0, MOST_SWAPS_SHOWN).map((swap) => `right to left: ${spellSwap(swap)}`),
    ...ordered.map(({ place, under = '' }) => `under ${under}: ${place}. ${adviceFor(under)}`),
  ];
  if (suspects.length === 0) return [];
  if (swaps.length > MOST_SWAPS_SHOWN) {
    suspects.push(`and ${swaps.length - MOST_SWAPS_SHOWN} more, which ocaml-random explain lists`);
  }
  return [
    'Equal calls hide a wrong order, so check these, where OCaml has drawn against the order of its source:',
    ...suspects.map((suspect) => `  ${suspect}`),
    'With the option { places: true }, places() pairs each place in OCaml with the one in the port.',
  ];
}
