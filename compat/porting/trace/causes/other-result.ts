import { type Clash, candidates, type Diagnosis } from '../difference.ts';
import { DOMAINS_VERSION } from '../format.ts';
import { pairingOf } from '../history.ts';
import { wrongEngine } from './engine.ts';
import { underCause } from './wording.ts';

/** The cause, if the two sides have split the default state unequally often. Older logs show no domains. */
function splitCause({ ocaml, history: { ownSplits }, log }: Clash): string | undefined {
  const { spawns, domain } = ocaml;
  if (log.version < DOMAINS_VERSION) return undefined;
  if (ownSplits > 0 && log.notes.spawns === 0) return 'the port makes a split that OCaml does not';
  // A port may put off the split for one domain while it runs another.
  if (domain > 0 ? ownSplits > 0 : ownSplits >= spawns) return undefined;
  return `the port lacks a split. Each Domain.spawn is one, even if the domain never draws: OCaml has made ${spawns}, and the port ${ownSplits}`;
}

/** The cause, if one side draws on its default state and the other does not, which has not worked before. */
function stateCause({ ocaml, port, history }: Clash): string | undefined {
  const pairing = pairingOf(ocaml, port);
  if (pairing === 'alike' || history.pairings.has(pairing) || history.pairings.size === 0)
    return undefined;
  return pairing === 'default in OCaml'
    ? `the port draws on another state. At ${ocaml.place}, OCaml uses the default one`
    : `the port draws on another state. At ${ocaml.place}, OCaml does not use the default one, but one of its own or a library's, as Base does`;
}

/** For two draws that ask the same, and so were made on states that differ. */
export function ofOtherResult(clash: Clash): Diagnosis {
  const { ocaml, history, log } = clash;
  return (
    wrongEngine(clash) ??
    splitCause(clash) ??
    stateCause(clash) ??
    candidates(
      !history.isSeeded &&
        'The module was seeded or used before the trace began. Check that nothing draws from it untraced',
      underCause(ocaml),
      'The port draws on another state. Check which one it passes here',
      'A state was copied or put back on one side alone. Check each State.copy, get_state and set_state',
      history.isSeeded &&
        'Something has drawn from the state unseen. Check that the port never uses the module untraced',
      history.ownSplits > ocaml.spawns &&
        'The port makes a split too many. Check each against a Domain.spawn',
      log.version < DOMAINS_VERSION &&
        "A library or Domain.spawn has moved OCaml's state, which this log does not show. Check with a new recording",
    )
  );
}
