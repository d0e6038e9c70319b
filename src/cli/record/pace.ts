import { setImmediate as nextTurn } from 'node:timers/promises';

/** How much is read between two turns of the event loop. */
const TURN_BYTES = 0x10000;

/** Lets signals and the progress line have their turn. Rejects if `stop` is then aborted. */
export async function takeTurn(stop: AbortSignal): Promise<void> {
  await nextTurn();
  stop.throwIfAborted();
}

/** Counts what has been read of the raw files, and tells when to take such a turn. */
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
  turn(): Promise<void> {
    this.#bytesAtTurn = this.bytesRead;
    return takeTurn(this.#stop);
  }
}
