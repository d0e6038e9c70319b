import { DOMAINS, whyEmpty } from '../advice.ts';
import { askTheSame, isDraw } from '../calls.ts';
import { courseOf } from '../course/course.ts';
import type { Clash, Diagnosis, Difference, Lead } from '../difference.ts';
import type { Entry } from '../entries.ts';
import { fromPlaces } from './from-places.ts';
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

/** What the log alone shows. A cause is named only if the log bears it out. */
function fromLog(difference: Difference): Diagnosis {
  const { ocaml, port } = difference;
  if (ocaml && port) return ofClash({ ...difference, ocaml, port });
  return port
    ? [
        'The port goes on after OCaml has ended, since a loop runs too long. Check its bounds, and the values that they depend on',
        'The port has a draw too many, here or among equal draws before',
      ]
    : [
        'The port stops early, since a loop is too short. Check its bounds, and the values that they depend on',
        'The port lacks a draw, here or among equal draws before',
      ];
}

/** What led to `difference`. There are bare candidates only if the trace keeps no places. */
export function diagnose(difference: Difference): Diagnosis | Lead {
  const { ocaml, port, log, pairs } = difference;
  if (!ocaml && !log.hasDraws) return whyEmpty(log.notes);
  const hasDomains = ocaml && port && ocaml.spawns > 0;
  if (hasDomains && rivalsOf({ ...difference, ocaml, port }).some(port.agrees))
    return `the port's call is the next one of another domain. ${DOMAINS}`;
  const diagnosis = fromLog(difference);
  const advice = pairs ? fromPlaces(courseOf(difference, pairs), diagnosis) : diagnosis;
  if (!hasDomains || typeof advice === 'string') return advice;
  const reordered = `The port runs the domains in another order. ${DOMAINS}`;
  return Array.isArray(advice)
    ? [...advice, reordered]
    : { ...advice, candidates: [...(advice.candidates ?? []), reordered] };
}
