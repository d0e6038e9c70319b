// From the raw file of a process to its log.
import { isDraw } from '../../../../compat/porting/trace/calls.ts';
import {
  LOG_END,
  LOG_TITLE,
  NOTES,
  RECORDED_VERSION,
  UNUSED,
} from '../../../../compat/porting/trace/format.ts';
import type { Sources } from '../reading/sources.ts';
import { type Frame, type Process, parseFrame, recordsOf } from '../running/raw.ts';
import { isHousekeeping, placesOf } from './places.ts';
import { SwapFinder } from './swaps.ts';

const BYPASSED =
  'the build did not call the ocamlc that record puts on the PATH, so its sources may be missed';

interface Stack {
  places: string;
  isHousekeeping: boolean;
  /** The user's frames, until a draw has shown them to the finder of swaps. */
  fresh?: Frame[];
}

/** A line of a log. */
export interface Line {
  text: string;
  isDraw?: boolean;
}

/** The first line of a log from OCaml `version`. */
export const headerOf = (version: string): string =>
  `${LOG_TITLE} ${RECORDED_VERSION}, OCaml ${version}`;

function stackOf(fields: string[], sources: Sources): Stack {
  const frames = fields.map(parseFrame);
  const own = frames.filter((frame) => sources.has(frame));
  return { places: placesOf(frames, own), isHousekeeping: isHousekeeping(frames[0]), fresh: own };
}

/** A seeding, a split or a draw. */
interface Call {
  text: string;
  stack: Stack;
  /** The number of a self-seeding. */
  seeding?: string;
  /** The number of the self-seeding that it is the first to draw from. */
  uses?: string;
}

/** A string is a line that goes into the log as it is. */
type Step = Call | string;

function* callsOf({ parts }: Process, sources: Sources): Generator<Step> {
  const stacks = new Map<number, Stack>();
  let uses: string | undefined;
  for (const fields of recordsOf(parts)) {
    const [kind, text, stackNumber, seeding] = fields;
    if (kind === LOG_END || kind === NOTES.spawn || kind === NOTES.domain) yield fields.join(' ');
    if (kind === 'used') uses = text;
    if (kind === 'stack') stacks.set(Number(text), stackOf(fields.slice(2), sources));
    const stack = kind === 'call' && stacks.get(Number(stackNumber));
    if (!stack) continue;
    yield { text, stack, seeding, uses };
    uses = undefined;
  }
}

/** Leaves out the draws of `Hashtbl` and `Filename`, and the self-seeding just before the first of each. */
function* withoutHousekeeping(calls: Iterable<Step>): Generator<Step> {
  let held: Call | undefined;
  for (const call of calls) {
    const isOwn =
      typeof call === 'string' ||
      !(call.stack.isHousekeeping && call.text.startsWith('State.bits '));
    if (held && (isOwn || call.uses !== held.seeding)) yield held;
    held = typeof call !== 'string' && call.seeding ? call : undefined;
    if (isOwn && !held) yield call;
  }
  if (held) yield held;
}

function callDraws({ text }: Call): boolean {
  const [name] = text.replace('State.', '').split(' ', 1);
  return isDraw({ name, args: [] });
}

/** Whether the log of `process` would hold a draw. It reads no further than the first. */
export function hasDraws(process: Process, sources: Sources): boolean {
  if (!process.hasCalls) return false;
  for (const call of withoutHousekeeping(callsOf(process, sources))) {
    if (call === LOG_END) break;
    if (typeof call !== 'string' && callDraws(call)) return true;
  }
  return false;
}

function usedSeedingsOf({ parts }: Process): Set<number> {
  const used = new Set<number>();
  for (const [kind, number] of recordsOf(parts)) if (kind === 'used') used.add(Number(number));
  return used;
}

function notesOn(sources: Sources): string[] {
  const bypassed = sources.wereBypassed ? [NOTES.unread, NOTES.unknownOrder] : [];
  return [
    ...sources.uses().map(({ name, place }) => `${NOTES.use} ${name} @ ${place}`),
    ...sources.unread().map((reason) => `${NOTES.unread} ${reason}`),
    ...bypassed.map((kind) => `${kind} ${BYPASSED}`),
  ];
}

/** The lines of the log of `process`, after the first. */
export function* linesFor(process: Process, sources: Sources): Generator<Line> {
  const swaps = new SwapFinder(sources);
  // That takes a pass of its own, which most programs are spared.
  let used: Set<number> | undefined;

  for (const text of notesOn(sources)) yield { text };
  for (const call of withoutHousekeeping(callsOf(process, sources))) {
    if (typeof call === 'string') {
      yield { text: call };
      if (call === LOG_END) return;
      continue;
    }
    const { text, stack, seeding } = call;
    const draws = callDraws(call);
    if (draws && stack.fresh) {
      for (const note of swaps.add(stack.fresh)) yield { text: note };
      stack.fresh = undefined;
    }
    if (seeding) used ??= usedSeedingsOf(process);
    const mark = seeding && !used?.has(Number(seeding)) ? UNUSED : '';
    yield { text: `${mark}${text} @ ${stack.places}`, isDraw: draws };
  }
}
