import { toBytes, toWords } from '../../src/platform/bytes.ts';
import { FIRST_FILL, type SavableSource } from '../../src/rules/source.ts';
import { LARGEST_FILL, runFor } from './run.ts';

const BEHIND = 0;
const AHEAD = 8;

/** LXM, two words to a draw, low half first. */
export class LxmSource implements SavableSource {
  /**
   * Two states of eight words. The one ahead stands after the buffer; the one behind stands within
   * it, and catches up with the reader only when the state is saved.
   */
  readonly #states: Int32Array = new Int32Array(16);
  /** The words between the two states. */
  #gap = 0;
  #words: Int32Array | undefined;

  /** `bytes` holds a, s, x0 and x1, little-endian. Any 32 bytes make a valid state. */
  constructor(bytes: Uint8Array) {
    const state = toWords(bytes);
    state[0] |= 1;
    if (!(state[4] | state[5])) state[4] = 1;
    if (!(state[6] | state[7])) state[6] = 2;
    this.#states.set(state, BEHIND);
    this.#states.set(state, AHEAD);
  }

  fill(): Int32Array {
    let words = this.#words;
    if (!words || words.length < LARGEST_FILL) {
      words = this.#words = new Int32Array(words ? 4 * words.length : FIRST_FILL);
    }
    this.#states.copyWithin(BEHIND, AHEAD);
    this.#gap = words.length;
    this.#run(AHEAD, words.length / 2, words);
    return words;
  }

  save(unread: number): Uint8Array {
    this.#run(BEHIND, (this.#gap - unread) / 2);
    this.#gap = unread;
    return toBytes(this.#states.slice(BEHIND, AHEAD));
  }

  copy(unread: number): LxmSource {
    return new LxmSource(this.save(unread));
  }

  #run(at: number, count: number, output?: Int32Array): void {
    runFor(count)(this.#states, at, count, output);
  }
}
