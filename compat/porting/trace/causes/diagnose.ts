import { DOMAINS, NO_DRAWS } from '../advice.ts';
import { askTheSame, isDraw } from '../calls.ts';
import type { Clash, Diagnosis, Difference } from '../difference.ts';
import type { Entry } from '../entries.ts';
import { ofOtherCall } from './other-call.ts';
import { ofOtherResult } from './other-result.ts';
import { ofSeeding } from './seeding.ts';

/** The next call of each other domain. */
function rivalsOf({ ocaml, later }: Clash): Entry[] {
  const first = new Map<number, Entry>();
  for (const entry of later) if (!first.has(entry.domain)) first.set(entry.domain, entry);
  first.delete(ocaml.domain);
  return [...first.values()];
}

function ofClash(clash: Clash): Diagnosis {
  const { ocaml, port } = clash;
  if (!isDraw(ocaml) || !isDraw(port)) return ofSeeding(clash);
  return askTheSame(ocaml, port) ? ofOtherResult(clash) : ofOtherCall(clash);
}

/** What led to `difference`. A cause is named only if the log bears it out. */
export function diagnose(difference: Difference): Diagnosis {
  const { ocaml, port, log } = difference;
  if (!ocaml) return log.hasDraws ? 'the port goes on after OCaml has ended' : NO_DRAWS;
  if (!port) return 'the port stops early';
  const clash = { ...difference, ocaml, port };
  const diagnosis = ofClash(clash);
  if (ocaml.spawns === 0) return diagnosis;
  if (rivalsOf(clash).some(port.agrees))
    return `the port's call is the next one of another domain. ${DOMAINS}`;
  return typeof diagnosis === 'string'
    ? diagnosis
    : [...diagnosis, `The port runs the domains in another order. ${DOMAINS}`];
}
