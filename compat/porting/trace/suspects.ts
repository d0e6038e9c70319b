// What may have gone wrong unseen, long before a difference.
import { listed, remedyFor, usesByRemedy } from './advice.ts';
import type { Difference } from './difference.ts';
import { placesOf } from './entries.ts';
import { spellSwap } from './format.ts';

const MOST_SWAPS_SHOWN = 12;
const MOST_USES_SHOWN = 4;

const section = (heading: string, lines: string[]): string[] =>
  lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`)] : [];

function orderSuspects({ ocaml, history, log }: Difference): string[] {
  const places = ocaml ? placesOf(ocaml) : [];
  const swaps = log.notes.swaps.filter(
    ({ line, first }) => !ocaml || line <= ocaml.line || places.includes(first),
  );
  const lines = [
    ...swaps
      .slice(0, MOST_SWAPS_SHOWN)
      .map(
        (swap) =>
          `${swap.isBytecodeOnly ? 'in bytecode alone' : 'right to left'}: ${spellSwap(swap)}`,
      ),
    ...(swaps.length > MOST_SWAPS_SHOWN
      ? [`and ${swaps.length - MOST_SWAPS_SHOWN} more, which ocaml-random explain lists`]
      : []),
    ...Array.from(
      history.ordered,
      ([under, { place }]) => `under ${under}: ${place}. ${remedyFor(under)}`,
    ),
    ...log.notes.unknownOrders.map((why) => `not known: ${why}`),
  ];
  if (lines.length === 0) return [];
  return [
    ...section(
      'Equal calls hide a wrong order, so check these, where OCaml has drawn against the order of its source:',
      lines,
    ),
    'With the option { places: true }, places() pairs each place in OCaml with the one in the port.',
  ];
}

function valueSuspects({ history: { rounded }, log }: Difference): string[] {
  return section('A value that differs can change the draws much later, so check these too:', [
    ...(rounded
      ? [
          `rounding: the port's float bound at ${rounded.place} was off in its last bits, so other floats may be too`,
        ]
      : []),
    ...usesByRemedy(log.notes.uses).map(
      ([remedy, uses]) => `${listed(uses, MOST_USES_SHOWN)}. ${remedy}`,
    ),
  ]);
}

/** The lines of a mismatch that tell of its earlier suspects. */
export const suspectsOf = (difference: Difference): string[] => [
  ...orderSuspects(difference),
  ...valueSuspects(difference),
];
