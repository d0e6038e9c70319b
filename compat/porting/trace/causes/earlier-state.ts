// A log does not show which state a draw is from, nor any copy. But after the draws from a copy, OCaml's numbers
// start again where those did.
import { InvalidArgument } from '../../../../src/api/errors.ts';
import type { State } from '../../../../src/api/types.ts';
import { askTheSame, camelCase, DRAWS, getTheSame, isDraw } from '../calls.ts';
import type { Course } from '../course/course.ts';
import type { Clash, Lead } from '../difference.ts';
import type { Entry } from '../entries.ts';
import { pairingOf } from '../history.ts';
import { withCaller } from './wording.ts';

const MOST_REPLAYED = 32;

/** The odds against chance that are asked of the newest state. Those for the nth newest are n times as long. */
const LEAST_ODDS = 30;

/** Draws that agree against longer odds than these did not do so by chance. */
const MOST_LUCK = 100;

/** The count of values that a draw can give, roughly. */
function outcomesOf({ name, args: [first, max] }: Entry): number {
  if (name === 'bool') return 2;
  if (name === 'float' || first === undefined) return 0x40000000;
  return max === undefined ? Number(first) : Number(max) - Number(first) + 1;
}

/** Whether `count` draws like `entry` may all have agreed by chance. */
function mayBeLuck(entry: Entry, count: number): boolean {
  let odds = 1;
  for (let i = 0; i < count && odds <= MOST_LUCK; i++) odds *= outcomesOf(entry);
  return odds <= MOST_LUCK;
}

function isDrawnBy(state: State, entry: Entry): boolean {
  const isNumber = /^(int|float)$/.test(entry.name) || DRAWS[entry.name][0] === 'int32';
  const args = entry.args.map((arg) => (isNumber ? Number(arg) : BigInt(arg)));
  try {
    const result = Reflect.apply(Reflect.get(state, camelCase(entry.name)), state, args);
    return getTheSame(entry, { ...entry, result: `${result}` });
  } catch (error) {
    if (error instanceof InvalidArgument) return false;
    throw error;
  }
}

/** The odds against `state` giving by chance as many of `entries` as it does, from the first on. */
function oddsFor(state: State, entries: Entry[]): number {
  let odds = 1;
  for (const entry of entries) {
    if (!isDraw(entry) || !isDrawnBy(state, entry)) break;
    odds *= outcomesOf(entry);
  }
  return odds;
}

/** The lead, if OCaml's next numbers come from a state that the port has had before. */
function ofRewound({ ocaml, later, pairs, graph }: Course & Clash): Lead | undefined {
  const entries = [ocaml, ...later.slice(0, MOST_REPLAYED)];
  const pair = pairs
    .all()
    .reverse()
    .find(({ before }, i) => before && oddsFor(before.copy(), entries) >= LEAST_ODDS * (i + 1));
  return (
    pair && {
      place: withCaller(pair.ocaml, graph.lineOf(pair.ocaml)),
      finding: `OCaml seems to go back to the state that it had before this draw. That state gives its number at ${graph.lineOf(ocaml.place)}`,
      notes: [
        'Check whether OCaml draws from a copy or from another state here, or puts the state back afterwards',
      ],
    }
  );
}

/** The lead, if one side alone has used its default state, for so few draws that they may have agreed by chance. */
function ofLuck({ ocaml, port, history, graph }: Course & Clash): Lead | undefined {
  for (const [pairing, { first, count }] of history.pairings) {
    const isOdd = pairing !== 'alike' && pairing !== pairingOf(ocaml, port);
    if (!isOdd || !mayBeLuck(first, count)) continue;
    return {
      place: withCaller(first.place, graph.lineOf(first.place)),
      finding: `only one side draws from its default state here, and the numbers may have agreed by chance`,
      notes: ['Check which state the port passes here'],
    };
  }
  return undefined;
}

/** The lead, if the two sides make the same call, and an earlier draw seems to have set their states apart. */
export function ofEarlierState(course: Course & Clash): Lead | undefined {
  if (!isDraw(course.ocaml) || !askTheSame(course.ocaml, course.port)) return undefined;
  return ofLuck(course) ?? ofRewound(course);
}
