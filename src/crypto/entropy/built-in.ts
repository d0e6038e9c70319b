import { Fortuna } from '../generators/fortuna.ts';
import { POOLS } from '../generators/pools.ts';
import { FEED_INTERVAL_MS, Feeder } from './feeder.ts';
import { Reserve } from './reserve.ts';
import { dropBeforeSnapshot, freshBytes, reseedAfterSnapshot } from './system.ts';

/** How many integers in one unbroken run of code may go by between two looks at the clock. */
const CALLS_PER_LOOK = 16;

/** The built-in default generator, and the reserve of its output that short secrets come from. */
export class BuiltIn {
  readonly generator: Fortuna;
  readonly #reserve: Reserve = new Reserve((bytes) => this.#refill(bytes));
  readonly #feeder: Feeder = new Feeder((event, id) => this.generator.addEntropy(event, id), POOLS);
  /** The pools' clock counts feeds, so a system clock that steps back cannot stall them. */
  #time = 0;
  #callsLeft = 0;
  #inRun = false;

  constructor() {
    const feed = (): void => this.#feed();
    const reserve = this.#reserve;
    class SelfFeedingFortuna extends Fortuna {
      protected override prepare(): boolean {
        feed();
        return super.prepare();
      }

      protected override mix(seed: Uint8Array): void {
        reserve.drop();
        super.mix(seed);
      }
    }
    const seed = freshBytes('defaultGenerator');
    this.generator = new SelfFeedingFortuna({ seed, now: () => this.#time });
    seed.fill(0);
    reseedAfterSnapshot('defaultGenerator', this.generator);
  }

  /** The reserve, which holds nothing from before a feed that is due. */
  reserve(): Reserve {
    this.#feed();
    return this.#reserve;
  }

  /**
   * The same for `randomInt`, which takes less time than reading the clock does. It looks at the first
   * call after any `await` or callback, and then only now and again.
   */
  reserveWithFewClockReads(): Reserve {
    if (this.#callsLeft-- > 0) return this.#reserve;
    this.#callsLeft = CALLS_PER_LOOK - 1;
    if (!this.#inRun) {
      this.#inRun = true;
      Promise.resolve().then(() => {
        this.#inRun = false;
        this.#callsLeft = 0;
      });
    }
    return this.reserve();
  }

  #refill(bytes: Uint8Array): void {
    this.generator.generateInto(bytes);
    dropBeforeSnapshot(this.generator, () => this.#reserve.drop());
  }

  #feed(): void {
    if (!this.#feeder.feed()) return;
    this.#time += FEED_INTERVAL_MS;
    this.#reserve.drop();
  }
}
