import { Pace } from '../pace.ts';
import { type Process, recordsOf } from '../running/raw.ts';

/** Tells whether anything draws from a self-seeding. It reads ahead in the raw file only as far as it must. */
export class SeedingUses {
  readonly #pace: Pace;
  readonly #records: Generator<string[], undefined>;
  readonly #used: Set<string> = new Set();

  constructor({ parts }: Process, stop: AbortSignal) {
    this.#pace = new Pace(stop);
    this.#records = recordsOf(parts, this.#pace);
  }

  /** Ask once for each number. Rejects if the conversion is to stop. */
  async isUsed(seeding: string): Promise<boolean> {
    while (!this.#used.delete(seeding)) {
      const { done, value } = this.#records.next();
      if (done) return false;
      if (value[0] === 'used') this.#used.add(value[1]);
      if (this.#pace.isTurnDue) await this.#pace.turn();
    }
    return true;
  }

  close(): void {
    this.#records.return(undefined);
  }
}
