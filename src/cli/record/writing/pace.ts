import { setImmediate as nextTurn } from 'node:timers/promises';

/** How much is read between two turns of the event loop. */
const TURN_BYTES = 0x10000;

/** Counts what has been read of the raw files, and lets signals and the progress line have their turn. */
export class Pace {
  bytesRead = 0;
  readonly #stop: AbortSignal;
  #bytesAtTurn = 0;

  constructor(stop: AbortSignal) {
    this.#stop = stop;
  }

  get isTurnDue(): boolean {
    return this.bytesRead - this.#bytesAtTurn >= TURN_BYTES;
  }

  /** Rejects if the conversion is to stop. */
  async turn(): Promise<void> {
    this.#bytesAtTurn = this.bytesRead;
    await nextTurn();
    this.#stop.throwIfAborted();
  }
}
