// A place with all its callers is too fine to compare: a recursion has many for one line of the port, and long ones
// are cut. Its first frame alone is too coarse, since one helper may make every draw. A short place lies in between.
import { CALLED_FROM } from '../format.ts';
import { framesIn } from '../frames.ts';

/** Adds `item` to the set of `key`. */
export function addTo<T>(sets: Map<string, Set<T>>, key: string, item: T): void {
  sets.set(key, (sets.get(key) ?? new Set<T>()).add(item));
}

/** Which frames of one program have called which. */
export class CallGraph {
  readonly #callers: Map<string, Set<string>> = new Map();
  readonly #callees: Map<string, Set<string>> = new Map();
  /** The callers of each frame that have been called, at some remove, by another of its callers. */
  readonly #recursive: Map<string, Set<string>> = new Map();
  readonly #shortPlaces: Map<string, string> = new Map();

  /** `places` are all that the program is known to have. */
  constructor(places: string[]) {
    const stacks = Array.from(new Set(places), framesIn);
    const calls = stacks.flatMap((stack) => stack.slice(1).map((_, i) => stack.slice(i)));
    for (const [frame, caller] of calls) {
      addTo(this.#callers, frame, caller);
      addTo(this.#callees, caller, frame);
    }
    for (const [frame, caller, ...outer] of calls) {
      if (outer.some((one) => this.#callers.get(frame)?.has(one)))
        addTo(this.#recursive, frame, caller);
    }
  }

  /** Whether `frame` is in a recursion; or with `caller`, whether that is a call from within the recursion. */
  isRecursive(frame: string, caller?: string): boolean {
    const callers = this.#recursive.get(frame);
    return callers !== undefined && (caller === undefined || callers.has(caller));
  }

  /** The short place of `place`: its frames, as far as is needed to tell the callers of a function apart. */
  shorten(place: string): string {
    if (!this.#shortPlaces.has(place)) {
      const frames = framesIn(place);
      const last = frames.findIndex((frame) => !this.#hasManyCallers(frame));
      this.#shortPlaces.set(place, last < 0 ? place : frames.slice(0, last + 1).join(CALLED_FROM));
    }
    return this.#shortPlaces.get(place) as string;
  }

  /** The frame of `place` to show a reader. It passes over helpers, which have several callers and one draw. */
  lineOf(place: string): string {
    const frames = framesIn(place);
    const isHelper = (frame: string, i: number): boolean =>
      this.#hasManyCallers(frame) && this.#callees.get(frames[i + 1])?.size === 1;
    return frames.find((frame, i) => !isHelper(frame, i)) as string;
  }

  #hasManyCallers(frame: string): boolean {
    return (this.#callers.get(frame)?.size ?? 0) > 1 && !this.isRecursive(frame);
  }
}
