import { isDraw, shortest, spell, type TracedCall } from './calls.ts';
import { diagnose } from './causes/diagnose.ts';
import type { Diagnosis, Difference, Lead } from './difference.ts';
import type { Entry } from './entries.ts';
import { CONTEXT } from './history.ts';
import { suspectsOf } from './suspects.ts';

function inFull(call: (TracedCall & { place: string }) | undefined): string {
  if (!call) return 'no more calls';
  return `${spell(call)}${isDraw(call) ? ` = ${shortest(call.result)}` : ''} at ${call.place}`;
}

const TURN_ON_PLACES =
  'Run again with traced(module, log, { places: true }), and this error names the line to look at first.';

const PRINT_PLACES =
  "To see OCaml's lines beside the port's, catch this error and print places({ brief: true }) with console.table.";

const bullets = (items: string[]): string[] => items.map((item) => `  - ${item}.`);

function linesOf(advice: Diagnosis | Lead): string[] {
  if (typeof advice === 'string') return [`Likely cause: ${advice}.`];
  if (Array.isArray(advice))
    return [TURN_ON_PLACES, 'The log does not show which of these it is:', ...bullets(advice)];
  const { place, finding, checks = [], candidates = [] } = advice;
  return [
    `Look first at ${place}: ${finding}.`,
    ...checks.map((check) => `  ${check}.`),
    ...(candidates.length > 0 ? ['It may be one of these:', ...bullets(candidates)] : []),
  ];
}

/** What is added to the error for a draw with a bad argument, if `next` is OCaml's call at that point. */
export const adviceOnRefusal = (next: Entry): string =>
  `OCaml's next call is ${spell(next)} at ${next.place}. If the port's line stands for that one, check how it gets its argument: OCaml's / on integers is Math.trunc(a / b).`;

/** The error that tells a porter of `difference`. */
export function mismatch(difference: Difference): Error {
  const { ocaml, port, later, history } = difference;
  const row = (entry: Entry): string =>
    `  ${entry === ocaml ? '>' : ' '} line ${entry.line}: ${inFull(entry)}`;
  const lines = [
    `the port differs from OCaml at draw ${history.draws + 1}`,
    `  OCaml: ${inFull(ocaml)}`,
    `  port:  ${inFull(port)}`,
    ...linesOf(diagnose(difference)),
    ...suspectsOf(difference),
    ...(difference.pairs ? [PRINT_PLACES] : []),
    "OCaml's log there:",
    ...[...history.recent, ...(ocaml ? [ocaml] : []), ...later.slice(0, CONTEXT)].map(row),
  ];
  return Object.assign(new Error(lines.join('\n')), { name: 'TraceMismatch' });
}
