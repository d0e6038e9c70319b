import type { Call } from '../../../src/api/detach.ts';
import { isDraw, type TracedCall } from './calls.ts';
import type { Entry, Log } from './log.ts';
import { mismatch, spell } from './mismatch.ts';
import { callerOf } from './places.ts';

/** The calls shown on each side of a difference. */
const CONTEXT = 3;

/** A place in the OCaml program, the place in the port that made the same call, and the first such call. */
export interface PlacePair {
  ocaml: string;
  port: string;
  call: string;
}

/** Walks through the log in step with the port. */
export class Checker {
  /** The draws that agreed. */
  draws = 0;
  /** While this is above 0, calls pass unchecked. */
  pauses = 0;
  /** The distinct pairs of places, if they are wanted. */
  readonly pairs: Map<string, PlacePair> | undefined;
  readonly log: Log;
  readonly #engine: string;
  readonly #recent: Entry[] = [];
  #seeded = false;
  #warned = false;
  /** Thrown again at each later call, so that a `catch` in the port cannot hide it. */
  #failure: Error | undefined;

  constructor(log: Log, engine: string, keepPlaces: boolean) {
    this.log = log;
    this.#engine = engine;
    this.pairs = keepPlaces ? new Map() : undefined;
  }

  /**
   * Holds `call`, which the port made through `member`, against OCaml's next entry. Throws unless
   * `agrees` with it.
   */
  check(call: TracedCall, member: Call, agrees: (entry: Entry) => boolean): void {
    if (this.#failure) throw this.#failure;
    if (this.pauses > 0) return;
    const entry = this.log.peek();
    // A port stands in for `Domain.spawn` with a split, which OCaml does not log.
    if (call.name === 'split' && entry?.name !== 'split') return;
    if (!entry && !this.log.ended) {
      this.#warnOfCut();
      return;
    }
    if (!entry || !agrees(entry)) throw this.#fail({ ...call, place: callerOf(member) });

    this.log.advance();
    if (isDraw(entry)) this.draws++;
    else if (entry.name !== 'split') this.#seeded = true;
    if (this.#recent.push(entry) > CONTEXT) this.#recent.shift();
    if (this.pairs) {
      const pair = { ocaml: entry.place, port: callerOf(member), call: spell(entry) };
      const key = `${pair.ocaml}\n${pair.port}`;
      if (!this.pairs.has(key)) this.pairs.set(key, pair);
    }
  }

  /** Throws if there was a difference, or if OCaml made more calls. */
  finish(): void {
    if (this.#failure) throw this.#failure;
    if (this.log.peek()) throw this.#fail(undefined);
  }

  #warnOfCut(): void {
    if (this.#warned) return;
    this.#warned = true;
    globalThis.console?.warn(
      `ocaml-random: the log is cut off after ${this.draws} draws, so later ones are not checked`,
    );
  }

  #fail(port: (TracedCall & { place: string }) | undefined): Error {
    const { log } = this;
    this.#failure = mismatch({
      ocaml: log.peek(),
      port,
      before: this.#recent,
      after: Array.from({ length: CONTEXT }, (_, i) => log.peek(i + 1) ?? []).flat(),
      draw: this.draws + 1,
      seeded: this.#seeded,
      version: log.ocaml,
      engine: this.#engine,
    });
    return this.#failure;
  }
}
