import { isDraw, isSeeding, type TracedCall } from './calls.ts';
import { type Difference, likelyCause } from './causes.ts';
import type { Entry } from './entries.ts';

/** `call` in OCaml's spelling, without any seed or state. */
export function spell(call: TracedCall): string {
  if (isDraw(call)) return [call.name, ...call.args].join(' ');
  return isSeeding(call) ? `${call.name} <seed>` : call.name;
}

function inFull(call: (TracedCall & { place: string }) | undefined): string {
  if (!call) return 'no more calls';
  return `${spell(call)}${isDraw(call) ? ` = ${call.result}` : ''} at ${call.place}`;
}

/** The error that tells a porter of `difference`. */
export function mismatch(difference: Difference): Error {
  const { ocaml, port, before, after, draw } = difference;
  const row = (entry: Entry): string =>
    `  ${entry === ocaml ? '>' : ' '} line ${entry.line}: ${inFull(entry)}`;
  const cause = likelyCause(difference);
  const lines = [
    `the port differs from OCaml at draw ${draw}`,
    `  OCaml: ${inFull(ocaml)}`,
    `  port:  ${inFull(port)}`,
    `Likely cause: ${cause}${cause.endsWith('?') ? '' : '.'}`,
    ...difference.suspects,
    "OCaml's log there:",
    ...[...before, ...(ocaml ? [ocaml] : []), ...after].map(row),
  ];
  return Object.assign(new Error(lines.join('\n')), { name: 'TraceMismatch' });
}
