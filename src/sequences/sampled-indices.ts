// The first steps of one shuffle of the indices from 0 to length − 1.
import type { IntegerDraws } from '../api/helper-draws.ts';

/** The longest array of all indices that is made. It takes 128 MiB. */
const MOST_LISTED = 0x1000000;
/** Up to this count a `Map` is quicker. For many more, it would take several times the memory of the result. */
const MOST_IN_MAP = 4096;

/** For each place past the sample that a swap has changed, the index that now stands there. */
interface Moves {
  get(place: number): number | undefined;
  set(place: number, index: number, step: number): unknown;
}

/**
 * `Moves` in 10 bytes each, for at most one `set` at each step: a hash table with linear probing. It stores no places,
 * since the step that first meets a place finds that very index there, and puts it in `chosen`.
 */
class CompactMoves implements Moves {
  readonly #chosen: number[];
  /** The step, counted from 1, that first met the slot's place. 0 marks a free slot. */
  readonly #slots: Uint32Array;
  /** By that step. No step moves an index above its own number, so 32 bits are enough. */
  readonly #indices: Uint32Array;

  constructor(chosen: number[]) {
    this.#chosen = chosen;
    this.#slots = new Uint32Array(Math.ceil(1.5 * chosen.length));
    this.#indices = new Uint32Array(chosen.length + 1);
  }

  get(place: number): number | undefined {
    const step = this.#slots[this.#slotOf(place)];
    return step > 0 ? this.#indices[step] : undefined;
  }

  set(place: number, index: number, step: number): void {
    const slot = this.#slotOf(place);
    this.#slots[slot] ||= step + 1;
    this.#indices[this.#slots[slot]] = index;
  }

  #slotOf(place: number): number {
    const slots = this.#slots;
    // The product scatters neighbouring places, which would form long runs.
    let slot = Math.floor(((Math.imul(place, 0x9e3779b1) >>> 0) / 0x100000000) * slots.length);
    while (slots[slot] > 0 && this.#chosen[slots[slot] - 1] !== place)
      slot = (slot + 1) % slots.length;
    return slot;
  }
}

/**
 * The indices that the first `count` steps of one shuffle of `length` items bring to the front. A sample of a
 * large share swaps within an array; any other swaps within the sample, and notes the moves past it.
 */
export function sampledIndices(random: IntegerDraws, length: number, count: number): number[] {
  const chosen = new Array<number>(count);
  if (16 * count >= length && length <= MOST_LISTED) {
    const rest = new Array<number>(length);
    for (let i = 0; i < length; i++) rest[i] = i;
    for (let i = 0; i < count; i++) {
      const j = i + random.fullInt(length - i);
      chosen[i] = rest[j];
      rest[j] = rest[i];
    }
  } else {
    const moves: Moves = count <= MOST_IN_MAP ? new Map() : new CompactMoves(chosen);
    for (let i = 0; i < count; i++) chosen[i] = i;
    for (let i = 0; i < count; i++) {
      const j = i + random.fullInt(length - i);
      const index = chosen[i];
      chosen[i] = j < count ? chosen[j] : (moves.get(j) ?? j);
      if (j < count) chosen[j] = index;
      else moves.set(j, index, i);
    }
  }
  return chosen;
}
