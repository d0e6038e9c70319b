import { toBytes, toWords } from '../../src/platform/bytes.ts';
import type { SavableSource } from '../../src/rules/source.ts';
import { LARGEST_FILL, runFor } from './run.ts';

/** One draw, so that a new state or a copy is cheap. */
const FIRST_FILL = 2;

const BEHIND = 0;
const AHEAD = 8;

/** LXM, two words to a draw, low half first. */
class LxmSource implements SavableSource {
  /**
   * Two states of eight words. The one ahead stands after the buffer; the one behind stands within
   * it, and catches up with the reader only when the state is saved.
   */
  readonly #states: Int32Array = new Int32Array(16);
  /** The words between the two states. */
  #gap = 0;
  #words: Int32Array | undefined;

  /** It starts from the first eight of `state`. */
  constructor(state: Int32Array) {
    for (let i = 0; i < 16; i++) this.#states[i] = state[i & 7];
  }

  fill(): Int32Array {
    let words = this.#words;
    if (!words || words.length < LARGEST_FILL) {
      words = this.#words = new Int32Array(words ? 4 * words.length : FIRST_FILL);
    }
    for (let i = 0; i < 8; i++) this.#states[BEHIND + i] = this.#states[AHEAD + i];
    this.#gap = words.length;
    const count = words.length / 2;
    runFor(count)(this.#states, AHEAD, count, words);
    return words;
  }

  save(unread: number): Uint8Array {
    return toBytes(this.copy(unread).#states.slice(BEHIND, AHEAD));
  }

  copy(unread: number): LxmSource {
    const count = (this.#gap - unread) / 2;
    runFor(count)(this.#states, BEHIND, count);
    this.#gap = unread;
    return new LxmSource(this.#states);
  }
}

/** The source whose `bytes` are a, s, x0 and x1, little-endian. Any 32 make a valid state. */
export function lxmSource(bytes: Uint8Array): SavableSource {
  const state = toWords(bytes);
  state[0] |= 1;
  if (!(state[4] | state[5])) state[4] = 1;
  if (!(state[6] | state[7])) state[6] = 2;
  return new LxmSource(state);
}
