import { sha256 } from '@noble/hashes/sha2.js';
import { concat } from '../../platform/bytes.ts';

/** How many pools there are. */
export const POOLS = 32;
const LEAST_POOL_BYTES = 64;
const LEAST_INTERVAL_MS = 1000;

type Clock = () => number;
type Pool = ReturnType<typeof sha256.create>;

/**
 * Fortuna's accumulator. Pool i is used at every 2^i-th reseed, so however little entropy arrives,
 * some pool gathers enough of it to shake off an attacker who knows the key.
 */
export class Pools {
  /** Running hashes, so that memory does not grow with the events. An empty pool has none. */
  #pools: (Pool | undefined)[] = [];
  /** The pool that each source feeds next. */
  #nextPool: Uint8Array = new Uint8Array(256);
  #firstPoolBytes = 0;
  /** Until the first seed: the same, with a long event at its own length and not that of its hash. */
  #firstPoolOffered = 0;
  #reseeds = 0;
  #lastReseed = 0;

  add(event: Uint8Array, source: number): void {
    const data = event.length > 255 ? sha256(event) : event;
    const index = this.#nextPool[source];
    this.#nextPool[source] = (index + 1) % POOLS;
    this.#pools[index] ??= sha256.create();
    this.#pools[index].update(Uint8Array.of(source, data.length)).update(data);
    if (index > 0) return;
    this.#firstPoolBytes += data.length;
    this.#firstPoolOffered += event.length;
  }

  /** Whether `drain` would now give an unseeded generator its first seed. Changes nothing. */
  canSeed(now: Clock | undefined): boolean {
    return this.#hasEnough(false) && this.#hasWaited(now?.());
  }

  /** If a reseed is due, empties the pools whose turn it is and gives their seed. */
  drain(now: Clock | undefined, seeded: boolean): Uint8Array | undefined {
    if (!this.#hasEnough(seeded)) return undefined;
    const time = now?.();
    if (!this.#hasWaited(time)) return undefined;
    this.#lastReseed = time ?? 0;
    this.#reseeds++;
    this.#firstPoolBytes = 0;

    let seed: Uint8Array = new Uint8Array(0);
    for (let i = 0, period = 1; i < POOLS && this.#reseeds % period === 0; i++, period *= 2) {
      seed = concat(seed, sha256((this.#pools[i] ?? sha256.create()).digest()));
      this.#pools[i] = undefined;
    }
    return seed;
  }

  copy(): Pools {
    const copy = new Pools();
    copy.#pools = this.#pools.map((pool) => pool?.clone());
    copy.#nextPool = this.#nextPool.slice();
    copy.#firstPoolBytes = this.#firstPoolBytes;
    copy.#firstPoolOffered = this.#firstPoolOffered;
    copy.#reseeds = this.#reseeds;
    copy.#lastReseed = this.#lastReseed;
    return copy;
  }

  /** A long event counts in full only towards a first seed, since a `seeded` stream must not change. */
  #hasEnough(seeded: boolean): boolean {
    return (seeded ? this.#firstPoolBytes : this.#firstPoolOffered) > LEAST_POOL_BYTES;
  }

  /** Without a clock there is no `time`, and no wait. */
  #hasWaited(time: number | undefined): boolean {
    return time === undefined || time - this.#lastReseed > LEAST_INTERVAL_MS;
  }
}
