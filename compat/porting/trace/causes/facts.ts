// What the log itself shows of two calls that differ. It comes before all advice, so that no guess can hide it.
import {
  askTheSame,
  differInArgument,
  hasOneOutcome,
  isDraw,
  mayBeScaled,
  shortest,
} from '../calls.ts';
import { candidates, type Difference } from '../difference.ts';
import type { Entry } from '../entries.ts';
import { CONTEXT } from '../history.ts';

/** OCaml's next draw that asks the same as the port's, if the error shows it and OCaml's present one does not. */
export function drawSoonAfter({ ocaml, port, later }: Difference): Entry | undefined {
  if (!ocaml || !port || !isDraw(port) || askTheSame(ocaml, port)) return undefined;
  return later.slice(0, CONTEXT).find((entry) => askTheSame(entry, port));
}

/** Whether the port may have skipped a draw because its result is certain, as that of `int 1` is. */
export const maySkipCertainDraw = (difference: Difference): boolean =>
  drawSoonAfter(difference) !== undefined && hasOneOutcome(difference.ocaml as Entry);

/** The facts of `difference`, and the remedy for any habit that they fit. */
export function factsOf(difference: Difference): string[] {
  const { ocaml, port, later } = difference;
  if (!ocaml || !port) return [];
  const soon = drawSoonAfter(difference);
  const when =
    soon === later[0] ? 'next call' : `call ${later.indexOf(soon as Entry) + 1} calls later`;
  const bound = shortest(ocaml.args[0]);
  return candidates(
    differInArgument(ocaml, port) && 'The two calls differ only in their argument',
    mayBeScaled(ocaml, port) &&
      `If the port multiplies float() by ${bound}, pass that as the bound instead: float(${bound})`,
    soon && `The port's call is the same as OCaml's ${when}, at ${soon.place}`,
    maySkipCertainDraw(difference) &&
      "OCaml's call has only one possible result, but it still draws, so the port must make it too",
  );
}
