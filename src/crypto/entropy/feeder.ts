import { invalidSecret } from '../../api/errors.ts';
import { checkSurplus } from '../../api/surplus.ts';
import { isBytes } from '../../platform/bytes.ts';
import { freshBytes } from './system.ts';

/** Gives some bytes that an attacker may not know, or nothing if it has none just now. */
export type EntropySource = () => Uint8Array | undefined | Promise<Uint8Array | undefined>;

/** Takes an event from the source with the number `id`. */
type Sink = (event: Uint8Array, id: number) => void;

/** Just over the second that Fortuna waits between reseeds, so that each feed brings one. */
export const FEED_INTERVAL_MS = 1001;

/** Just over the 64 bytes that pool 0 needs, for the same reason. */
const EVENT_BYTES = 65;
const SYSTEM_SOURCE = 0;

const sources: Set<{ read: EntropySource; id: number }> = /* @__PURE__ */ new Set();
let registrations = 0;

/**
 * Has `source` called at each feed of the default generator, and gives a function that stops that.
 * An error of `source` is ignored, and so is a result that is not a `Uint8Array`. Throws `InvalidArgument` unless
 * `source` is a function.
 */
export function addEntropySource(source: EntropySource): () => void {
  checkSurplus('addEntropySource', arguments, 1);
  if (typeof source !== 'function') throw invalidSecret('addEntropySource', 'a function', source);
  const entry = { read: source, id: 1 + (registrations++ % 255) };
  sources.add(entry);
  return () => {
    sources.delete(entry);
  };
}

/**
 * Feeds a generator when it is used, at most once a second. With no timer, it cannot keep a process
 * alive, and after a pause the very first bytes already hold fresh entropy.
 */
export class Feeder {
  readonly #sink: Sink;
  readonly #systemEvents: number;
  #lastFeed = Number.NEGATIVE_INFINITY;

  /** A feed is one event from each source, and then `systemEvents` from the system. */
  constructor(sink: Sink, systemEvents: number) {
    this.#sink = sink;
    this.#systemEvents = systemEvents;
  }

  /** Feeds if that is due, and tells whether it did. */
  feed(): boolean {
    const now = Date.now();
    if (Math.abs(now - this.#lastFeed) < FEED_INTERVAL_MS) return false;
    // Set first, since a source may itself ask the generator for bytes.
    this.#lastFeed = now;
    for (const { read, id } of [...sources]) this.#poll(read, id);
    for (let i = 0; i < this.#systemEvents; i++) {
      this.#poll(() => freshBytes('defaultGenerator', EVENT_BYTES), SYSTEM_SOURCE);
    }
    return true;
  }

  #poll(read: EntropySource, id: number): void {
    const add = (event: unknown): void => {
      if (isBytes(event)) this.#sink(event, id);
    };
    // A source that fails only misses its turn: a generator without a seed still refuses to run.
    try {
      const event = read();
      if (isBytes(event)) add(event);
      else
        Promise.resolve(event)
          .then(add)
          .catch(() => {});
    } catch {}
  }
}
