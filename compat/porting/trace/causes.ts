import { forOCaml } from '../../versions.ts';
import { engineOf } from '../engine-of.ts';
import { askTheSame, familyOf, isSeeding, isSelfSeeding, type TracedCall } from './calls.ts';
import type { Entry } from './entries.ts';
import { adviceFor } from './orders.ts';

/** The first place where the two programs part. One that has ended has no call. */
export interface Difference {
  ocaml?: Entry;
  port?: TracedCall & { place: string };
  /** OCaml's calls just before and after. */
  before: Entry[];
  after: Entry[];
  /** The number of the draw, from 1. */
  draw: number;
  /** Whether there was a seeding before. */
  seeded: boolean;
  /** Whether the log has no draws at all. */
  empty: boolean;
  /** Lines on what may have gone wrong earlier. */
  suspects: string[];
  version: string;
  engine: string;
}

/** Why a log may hold no draws. */
export const NO_DRAWS =
  'the log has no draws. Base, Batteries and other libraries bypass random.ml, and ocaml-random record sees only the bytecode that its command links';

/** The name of the engine for the OCaml `version` of a log, unless none is known. */
export function engineFor(version: string): string | undefined {
  const isKnown = /^(4\.(0\d|1[0-4])|5\.\d+)\b/.test(version);
  return isKnown ? engineOf('traced', forOCaml(version.split(/[^\d.]/, 1)[0])).name : undefined;
}

function wrongEngine({ version, engine }: Difference): string | undefined {
  const name = engineFor(version);
  if (!name || name === engine) return undefined;
  return `the engine of the wrong version. OCaml ${version} needs ${name}, and the port has ${engine}`;
}

function seedCause(ocaml: TracedCall, port: TracedCall): string | undefined {
  const [theirs, ours] = [ocaml, port].map((call) => isSeeding(call) || isSelfSeeding(call));
  if (theirs && !ours) return 'a missing seed. OCaml seeds here, and the port does not';
  if (ours && !theirs) return 'the port seeds here, and OCaml does not';
  if (!ours) return undefined;
  if (isSeeding(ocaml)) return 'the port has another seed';
  return 'OCaml seeded itself. Do so in the port too, and the trace hands it the same state';
}

/** What most likely led to `difference`, in a sentence without its full stop. */
export function likelyCause(difference: Difference): string {
  const { ocaml, port, after, seeded } = difference;
  if (difference.empty && !ocaml) return NO_DRAWS;
  const order = ocaml?.under && `OCaml draws under ${ocaml.under} here. ${adviceFor(ocaml.under)}`;
  if (!port) return order ? `the port stops early. ${order}` : 'the port stops early';
  if (!ocaml) return 'the port goes on after OCaml has ended';
  if (isSelfSeeding(ocaml) && isSelfSeeding(port)) {
    return wrongEngine(difference) ?? 'the state in the log is damaged';
  }
  const aboutSeeds = seedCause(ocaml, port);
  if (aboutSeeds) return aboutSeeds;
  if (ocaml.name === 'split') return 'the port lacks a split';

  if (askTheSame(ocaml, port)) {
    const unseen = seeded
      ? 'Either the port draws on another state, or a library or Domain.spawn moved this one'
      : 'A seed may be missing from the trace: was the module used or seeded before it began?';
    return wrongEngine(difference) ?? `the states differ. ${order ?? unseen}`;
  }
  if (order) return `another order. ${order}`;
  const later = after.find((entry) => askTheSame(entry, port));
  if (later) {
    return `two draws are swapped, or the port lacks one. OCaml makes the port's call later, at ${later.place}; it evaluates most expressions from right to left`;
  }
  return familyOf(ocaml) === familyOf(port)
    ? 'the arguments differ, or the port has a draw too many'
    : 'the port makes another call, or has a draw too many';
}
