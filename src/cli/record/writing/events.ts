// What happened in a process, as far as its log shows it.
import { isDraw } from '../../../../compat/porting/trace/calls.ts';
import { LOG_END, NOTES } from '../../../../compat/porting/trace/format.ts';
import { type Frame, parseFrame } from '../running/raw.ts';
import { isHousekeeping } from './places.ts';

/** A seeding, a split or a draw. */
interface RandomCall {
  text: string;
  /** Innermost first. Calls with the same stack share the array. */
  frames: Frame[];
  /** The number of a self-seeding. */
  seeding?: string;
  /** The number of the self-seeding that it is the first to draw from. */
  uses?: string;
}

/** A string is a line that goes into the log as it is. */
type Event = RandomCall | string;

function* allEventsIn(records: Iterable<string[]>): Generator<Event> {
  const stacks = new Map<number, Frame[]>();
  let uses: string | undefined;
  for (const fields of records) {
    const [kind, text, stackNumber, seeding] = fields;
    if (kind === LOG_END || kind === NOTES.spawn || kind === NOTES.domain) yield fields.join(' ');
    if (kind === 'used') uses = text;
    if (kind === 'stack') stacks.set(Number(text), fields.slice(2).map(parseFrame));
    const frames = kind === 'call' && stacks.get(Number(stackNumber));
    if (!frames) continue;
    yield { text, frames, seeding, uses };
    uses = undefined;
  }
}

/** The events in a raw file, but for the draws of `Hashtbl` and `Filename` and the self-seeding before the first of each. */
export function* eventsIn(records: Iterable<string[]>): Generator<Event> {
  let held: RandomCall | undefined;
  for (const event of allEventsIn(records)) {
    const isOwn =
      typeof event === 'string' ||
      !(event.text.startsWith('State.bits ') && isHousekeeping(event.frames[0]));
    if (held && (isOwn || event.uses !== held.seeding)) yield held;
    held = typeof event !== 'string' && event.seeding ? event : undefined;
    if (isOwn && !held) yield event;
  }
  if (held) yield held;
}

/** Whether `event` is a draw. */
export function draws(event: Event): boolean {
  if (typeof event === 'string') return false;
  const [name] = event.text.replace('State.', '').split(' ', 1);
  return isDraw({ name, args: [] });
}
