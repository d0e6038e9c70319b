import { NATIVE_DIFFERS, remedyFor } from '../advice.ts';
import { askTheSame, familyOf, relativeGap, shortest, spell } from '../calls.ts';
import { type Clash, candidates, type Diagnosis } from '../difference.ts';
import { type Entry, placesOf } from '../entries.ts';
import type { NotedSwap } from '../notes.ts';

/** Two float bounds that are this close were meant to be one. */
const NEARLY = 1e-6;

/** The swaps that lead from the place of `ocaml` to the other parts of its expression. */
function swapsFrom(ocaml: Entry, swaps: NotedSwap[]): Set<NotedSwap> {
  const places = placesOf(ocaml);
  const reached = new Set(swaps.filter(({ first }) => places.includes(first)));
  for (const { second } of reached)
    for (const swap of swaps) if (swap.first === second) reached.add(swap);
  return reached;
}

/** The cause, if the port makes the call that comes first in the source of OCaml's expression. */
function swapCause({ ocaml, log }: Clash, twins: Entry[]): string | undefined {
  for (const { second, isBytecodeOnly } of swapsFrom(ocaml, log.notes.swaps)) {
    if (!twins.some((twin) => placesOf(twin).includes(second))) continue;
    return isBytecodeOnly
      ? `the port has a native build's order, and the log that of bytecode, which draws here before ${second}. ${NATIVE_DIFFERS}`
      : `two draws are swapped. OCaml evaluates this expression from right to left, and makes the port's call after this one, at ${second}`;
  }
  return undefined;
}

/** For two draws that ask for different things. */
export function ofOtherCall(clash: Clash): Diagnosis {
  const { ocaml, port, later } = clash;
  const isSameFamily = familyOf(ocaml) === familyOf(port);
  if (isSameFamily && ocaml.name === 'float' && relativeGap(ocaml.args[0], port.args[0]) < NEARLY) {
    return 'the bounds differ by more than the rounding of one operation. Check their constants, and the order of any long sum';
  }
  const twins = later.filter((entry) => askTheSame(entry, port));
  const swapped = swapCause(clash, twins);
  if (swapped) return swapped;

  const elsewhere = twins.find(({ place }) => place !== ocaml.place);
  const { under } = ocaml;
  return candidates(
    under && `The port has another order. OCaml draws under ${under} here. ${remedyFor(under)}`,
    isSameFamily
      ? `The argument is wrong. Check how the port gets ${port.args.map(shortest).join(' and ')} where OCaml has ${spell(ocaml)}`
      : `The port calls the wrong function. Check that it has ${spell(ocaml)} for OCaml's line`,
    elsewhere &&
      `The port lacks this draw, or makes it later. Check whether the port's line belongs to ${elsewhere.place}, where OCaml goes on to make its call`,
    !elsewhere &&
      twins.length > 0 &&
      "The port lacks a turn of this loop, or has another order within OCaml's line. Check where the loop starts, and in which order a library there draws",
    "The port has a draw too many. Check that OCaml gets to the port's line here: a loop may run too long, or a condition differ",
  );
}
