import { isDraw, isSeeding, isSelfSeeding, type TracedCall } from '../calls.ts';
import type { Clash, Diagnosis } from '../difference.ts';
import { wrongEngine } from './engine.ts';

const seeds = (call: TracedCall): boolean => isSeeding(call) || isSelfSeeding(call);

function ofTwoSeedings(clash: Clash): Diagnosis {
  const { ocaml, port, later } = clash;
  if (isSelfSeeding(ocaml)) {
    if (isSelfSeeding(port)) return wrongEngine(clash) ?? 'the state in the log is damaged';
    return `OCaml seeded itself at ${ocaml.place}. Do so in the port too, and the trace hands it the same state`;
  }
  const twin = isSeeding(port) && later.find(port.agrees);
  if (!twin)
    return `the port has another seed than OCaml has at ${ocaml.place}. If OCaml takes its seed from the clock or the process, copy it into the port from line ${ocaml.line} of the log. docs/porting.md has a recipe that reads it from there`;
  return [
    `The port seeds in another order, or lacks this seeding: OCaml uses the port's seed at ${twin.place}`,
    'The port has another seed. Check how it is worked out',
  ];
}

/** For a clash in which one side at least seeds or splits. */
export function ofSeeding(clash: Clash): Diagnosis {
  const { ocaml, port, later, history } = clash;
  if (seeds(ocaml) && seeds(port)) return ofTwoSeedings(clash);
  if (isDraw(ocaml) || seeds(port)) {
    const next = later.find(seeds);
    if (!next) return `the port seeds here, and OCaml does not, but goes on at ${ocaml.place}`;
    return [
      'The port seeds once too often. Check whether OCaml goes on with a state that it has',
      `The port lacks the calls that OCaml makes before it seeds at ${next.place}`,
    ];
  }
  if (history.draws === 0 && !history.isSeeded && seeds(ocaml)) {
    return `a missing seed. OCaml seeds at ${ocaml.place}, and the port does not`;
  }
  return [
    `The port lacks this ${seeds(ocaml) ? 'seeding' : 'split'}. Check that it ports OCaml's line`,
    'The port has a draw too many before it. Check the bounds of the loop around its line',
  ];
}
