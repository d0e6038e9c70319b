import { differInRounding, isDraw, type TracedCall } from './calls.ts';
import type { Entry } from './entries.ts';

/** The calls shown on each side of a difference. */
export const CONTEXT = 3;

/** On which kind of state each side draws. A domain's default state is a state of its own in a port. */
export function pairingOf(
  ocaml: Entry,
  port: TracedCall,
): 'alike' | 'default in the port' | 'default in OCaml' {
  if ((ocaml.onState || ocaml.domain > 0) === Boolean(port.onState)) return 'alike';
  return port.onState ? 'default in OCaml' : 'default in the port';
}

/** What is worth knowing of the calls that agreed, once one does not. */
export class History {
  draws = 0;
  isSeeded = false;
  /** The port's splits that the log has no call for. */
  ownSplits = 0;
  /** The first `float` whose bound agreed only but for rounding. */
  rounded: Entry | undefined;
  readonly recent: Entry[] = [];
  /** The first draw under each function that decides an order. */
  readonly ordered: Map<string, Entry> = new Map();
  /** For each value of `pairingOf`, the first draw that had it, and how many have. */
  readonly pairings: Map<string, { first: Entry; count: number }> = new Map();

  add(ocaml: Entry, port: TracedCall): void {
    if (isDraw(ocaml)) {
      this.draws++;
      const pairing = pairingOf(ocaml, port);
      const met = this.pairings.get(pairing) ?? { first: ocaml, count: 0 };
      this.pairings.set(pairing, met);
      met.count++;
      if (!this.rounded && differInRounding(ocaml, port)) this.rounded = ocaml;
    } else if (ocaml.name !== 'split') this.isSeeded = true;
    if (ocaml.under && !this.ordered.has(ocaml.under)) this.ordered.set(ocaml.under, ocaml);
    if (this.recent.push(ocaml) > CONTEXT) this.recent.shift();
  }
}
