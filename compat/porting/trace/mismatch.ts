import { isDraw, shortest, spell, type TracedCall } from './calls.ts';
import { diagnose } from './causes/diagnose.ts';
import type { Diagnosis, Difference } from './difference.ts';
import type { Entry } from './entries.ts';
import { CONTEXT } from './history.ts';
import { suspectsOf } from './suspects.ts';

function inFull(call: (TracedCall & { place: string }) | undefined): string {
  if (!call) return 'no more calls';
  return `${spell(call)}${isDraw(call) ? ` = ${shortest(call.result)}` : ''} at ${call.place}`;
}

function linesOf(diagnosis: Diagnosis): string[] {
  if (typeof diagnosis === 'string') return [`Likely cause: ${diagnosis}.`];
  return [
    'The log does not show which of these it is:',
    ...diagnosis.map((candidate) => `  - ${candidate}.`),
  ];
}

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
    "OCaml's log there:",
    ...[...history.recent, ...(ocaml ? [ocaml] : []), ...later.slice(0, CONTEXT)].map(row),
  ];
  return Object.assign(new Error(lines.join('\n')), { name: 'TraceMismatch' });
}
