import type { Call } from '../../../src/api/detach.ts';
import { isDraw, isSelfSeeding, type TracedCall } from './calls.ts';
import { NO_DRAWS } from './causes.ts';
import type { Entry } from './entries.ts';
import { MOST_PLACES } from './format.ts';
import type { Log } from './log.ts';
import { mismatch, spell } from './mismatch.ts';
import { earlierSuspects } from './orders.ts';
import { callerOf } from './places.ts';

/** The calls shown on each side of a difference. */
const CONTEXT = 3;

/** How many calls earlier than OCaml a port may seed a state from the system. */
const MOST_EARLY = 10_000;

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
  /** The first draw under each function that decides an order. */
  readonly #ordered: Map<string, Entry> = new Map();
  #unusedImitated = 0;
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
      this.#warnOnce(`the log is cut off after ${this.draws} draws, so later ones are not checked`);
      return;
    }
    if (!entry || !agrees(entry)) throw this.#fail({ ...call, place: this.#placeOf(member) });

    this.log.advance();
    if (isDraw(entry)) this.draws++;
    else if (entry.name !== 'split') this.#seeded = true;
    if (entry.under && !this.#ordered.has(entry.under)) this.#ordered.set(entry.under, entry);
    if (this.#recent.push(entry) > CONTEXT) this.#recent.shift();
    if (this.pairs) {
      const pair = { ocaml: entry.place, port: this.#placeOf(member), call: spell(entry) };
      const key = `${pair.ocaml}\n${pair.port}`;
      if (!this.pairs.has(key)) this.pairs.set(key, pair);
    }
  }

  /**
   * Readies the log for a self-seeding of the port, and tells whether that is to be checked. It is not if
   * it stands for one that OCaml never drew from. One that OCaml makes later, as Base does at its first
   * draw, is brought forward.
   */
  expectSelfSeeding(): boolean {
    if (this.#failure || this.pauses > 0) return true;
    const next = this.log.peek();
    if (next && isSelfSeeding(next)) return true;
    if (this.#unusedImitated < this.log.unusedSeedings) {
      this.#unusedImitated++;
      return false;
    }
    this.log.bringForward(({ name }) => name === 'make_self_init', MOST_EARLY);
    return true;
  }

  /** Throws if there was a difference, or if OCaml made more calls. */
  finish(): void {
    if (this.#failure) throw this.#failure;
    if (this.log.peek()) throw this.#fail(undefined);
    if (!this.log.hasDraws) this.#warnOnce(`nothing was checked, since ${NO_DRAWS}`);
  }

  #placeOf(member: Call): string {
    return callerOf(member, this.log.isRecorded ? MOST_PLACES : 1);
  }

  #warnOnce(message: string): void {
    if (!this.#warned) globalThis.console?.warn(`ocaml-random: ${message}`);
    this.#warned = true;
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
      empty: !log.hasDraws,
      suspects: earlierSuspects(log, log.peek(), [...this.#ordered.values()]),
      version: log.ocaml,
      engine: this.#engine,
    });
    return this.#failure;
  }
}
