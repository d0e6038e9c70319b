import { NATIVE_DIFFERS } from '../advice.ts';
import { askTheSame, familyOf, relativeGap, shortest, spell } from '../calls.ts';
import { type Clash, candidates, type Diagnosis } from '../difference.ts';
import { isWithin, ownFrames } from '../frames.ts';
import type { NotedSwap } from '../notes.ts';
import { EARLIER_VALUE, underCause } from './wording.ts';

/** Two float bounds that are this close were meant to be one. */
const NEARLY = 1e-6;

/** The swaps that lead from the part `start` of an expression to its other parts. */
function swapsFrom(start: string, swaps: NotedSwap[]): Set<NotedSwap> {
  const reached = new Set(swaps.filter(({ first }) => first === start));
  for (const { second } of reached)
    for (const swap of swaps) if (swap.first === second) reached.add(swap);
  return reached;
}

/** The cause, if OCaml begins one part of an expression, and the port makes the first call of an earlier part. */
function swapCause({ ocaml, port, later, history, log }: Clash): string | undefined {
  for (const start of ownFrames(ocaml.place, history.recent.at(-1)?.place)) {
    for (const { second, isBytecodeOnly } of swapsFrom(start, log.notes.swaps)) {
      const twin = later.find((entry) => isWithin(entry.place, second, start));
      if (!twin || !askTheSame(twin, port)) continue;
      return isBytecodeOnly
        ? `the port has a native build's order, and the log that of bytecode, which draws at ${start} before ${second}. ${NATIVE_DIFFERS}`
        : `two draws are swapped. OCaml evaluates this expression from right to left, and makes the port's call after this one, at ${second}`;
    }
  }
  return undefined;
}

/** The candidates for two draws that differ, if the port is on OCaml's line. */
export function ofOtherArgument({ ocaml, port }: Clash): string[] {
  return candidates(
    underCause(ocaml),
    familyOf(ocaml) === familyOf(port)
      ? `The argument is wrong. If the two lines belong together, check how the port gets ${port.args.map(shortest).join(' and ')} where OCaml has ${spell(ocaml)}`
      : `The port calls the wrong function. Check that it has ${spell(ocaml)}, as OCaml does`,
  );
}

/** For two draws that ask for different things. */
export function ofOtherCall(clash: Clash): Diagnosis {
  const { ocaml, port, later } = clash;
  const isSameFamily = familyOf(ocaml) === familyOf(port);
  if (isSameFamily && ocaml.name === 'float' && relativeGap(ocaml.args[0], port.args[0]) < NEARLY) {
    return `the bounds differ by more than the rounding of one operation. Check the constants for ${ocaml.place}, and the order of any long sum`;
  }
  const swapped = swapCause(clash);
  if (swapped) return swapped;

  const twins = later.filter((entry) => askTheSame(entry, port));
  const elsewhere = twins.find(({ place }) => place !== ocaml.place);
  return candidates(
    ...ofOtherArgument(clash),
    elsewhere &&
      `The port lacks this draw, or makes it later. Check whether the port's line stands for ${elsewhere.place}, where OCaml makes the same call`,
    !elsewhere &&
      twins.length > 0 &&
      "The port lacks a turn of this loop, or has another order within OCaml's line. Check where the loop starts, and in which order a library there draws",
    "The port has a draw too many. Check that OCaml gets to the port's line here: a loop may run too long, or a condition differ",
    EARLIER_VALUE,
  );
}
