import { NOTES, parseSwap, type Swap } from './format.ts';
import { detached } from './lines.ts';

/** More of each kind than any program has. It keeps the memory flat on any log. */
const MOST_NOTES = 10_000;
const LONGEST_NOTE = 10_000;

/** A swap, with the line of the log at which it was met. */
export interface NotedSwap extends Swap {
  line: number;
  /** Whether a native build runs it the other way round. */
  isBytecodeOnly: boolean;
}

/** A function that needs care in a port, and where the program's sources have it. */
export interface Use {
  name: string;
  place: string;
}

function keep<T>(list: T[], note: T | undefined): boolean {
  if (note && list.length < MOST_NOTES) list.push(note);
  return Boolean(note);
}

/** What a log has said so far, beside its calls. */
export class Notes {
  readonly swaps: NotedSwap[] = [];
  readonly uses: Use[] = [];
  /** The reasons why some swaps may be missing. */
  readonly unknownOrders: string[] = [];
  /** The reasons why a native build may differ in more than is marked. */
  readonly unknownNative: string[] = [];
  /** The reasons why some uses may be missing. */
  readonly unread: string[] = [];
  /** What `record` gave as the reason, if nothing drew. */
  whyNoDraws: string | undefined;
  spawns = 0;
  domain = 0;

  /** Takes in `text`, the log's `line`, and tells whether that is a note. */
  take(text: string, line: number): boolean {
    const end = text.indexOf(' ');
    const kind = end < 0 ? text : text.slice(0, end);
    const rest = (): string => detached(text.slice(kind.length + 1, LONGEST_NOTE));
    switch (kind) {
      case NOTES.swap:
      case NOTES.bytecodeSwap:
        return this.addSwap(parseSwap(rest()), line, kind === NOTES.bytecodeSwap);
      case NOTES.unknownOrder:
        return keep(this.unknownOrders, rest());
      case NOTES.unknownNative:
        return keep(this.unknownNative, rest());
      case NOTES.unread:
        return keep(this.unread, rest());
      case NOTES.noDraws:
        this.whyNoDraws = rest();
        return end > 0;
      case NOTES.use: {
        const [, name, place] = /^(\S+) @ (.+)$/.exec(rest()) ?? [];
        return keep(this.uses, name ? { name, place } : undefined);
      }
      case NOTES.spawn:
        this.spawns++;
        return end < 0;
      case NOTES.domain:
        this.domain = Number(rest());
        return /^\d{1,9}$/.test(rest());
      default:
        return false;
    }
  }

  /** Keeps `swap`, and tells whether there is one. */
  addSwap(swap: Swap | undefined, line: number, isBytecodeOnly = false): boolean {
    return keep(this.swaps, swap && { ...swap, line, isBytecodeOnly });
  }
}
