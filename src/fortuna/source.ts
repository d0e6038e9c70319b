import { concat, toBytes } from '../platform/bytes.ts';
import type { SavableSource } from '../rules/source.ts';
import { aesWords } from './aes/words.ts';
import type { FortunaCore } from './core.ts';

/** The 32-bit words in one request of 65,536 bytes. */
export const REQUEST_WORDS = 16384;
const KEY_WORDS = 8;

/** The words of a first fill: one block, so that a new state is cheap. */
const FIRST_FILL = 4;
/** The words that a copy takes along. A longer typed array is allocated off the heap, at many times the cost. */
const MOST_COPIED = 16;

/** Fortuna, asked for one full request after another, of which it computes a growing part. */
export class FortunaSource implements SavableSource {
  /** At the start of the current request. Copies share it, so it is replaced and never changed. */
  #core: FortunaCore;
  /** The words of the current request that have been handed out. */
  #filled: number;
  #fillWords: number = FIRST_FILL;
  /** The words that are made. After the last of a request, it has the next key. */
  #words: Int32Array | undefined;
  /** Where in the request they start. */
  #start: number;

  /** `taken`, below 16,384, counts the words already drawn from the core's current request. `words` follow. */
  constructor(core: FortunaCore, taken: number, words?: Int32Array) {
    this.#core = core;
    this.#filled = taken;
    this.#start = taken;
    this.#words = words;
  }

  fill(): Int32Array {
    const words = this.#wordsFrom(this.#advanceToReader(0));
    const first = this.#filled - this.#start;
    const end = Math.min(words.length, REQUEST_WORDS - this.#start);
    this.#filled = this.#start + end;
    // A view would move a small array off the heap.
    if (end - first === words.length) return words;
    return words.length > MOST_COPIED ? words.subarray(first, end) : words.slice(first, end);
  }

  save(unread: number): Uint8Array {
    const taken = this.#advanceToReader(unread);
    return concat(this.#core.bytes, [taken, taken >> 8]);
  }

  /** It gets a few words of its own, and so keeps no large buffer alive. */
  copy(unread: number): FortunaSource {
    const taken = this.#advanceToReader(unread);
    const words = this.#wordsFrom(taken);
    const first = taken - this.#start;
    // It must make a request's last word itself, to get the next key with it.
    const copied = new Int32Array(
      Math.min(MOST_COPIED, words.length - first, REQUEST_WORDS - 1 - taken),
    );
    for (let i = 0; i < copied.length; i++) copied[i] = words[first + i];
    return new FortunaSource(this.#core, taken, copied);
  }

  /** Moves on to the next request if the reader has finished this one, and gives the reader's place in the request. */
  #advanceToReader(unread: number): number {
    if (this.#filled - unread === REQUEST_WORDS) {
      this.#core = this.#core.copy();
      this.#core.finishRequest(
        REQUEST_WORDS / 4,
        toBytes((this.#words as Int32Array).slice(-KEY_WORDS)),
      );
      this.#filled = 0;
      // No word of this request is made yet.
      this.#start = -REQUEST_WORDS - KEY_WORDS;
    }
    return this.#filled - unread;
  }

  /** Words that hold the one at `taken`, which are made now if need be. */
  #wordsFrom(taken: number): Int32Array {
    if (this.#words && taken < this.#start + this.#words.length) return this.#words;
    // A state may stand in the middle of a block of four words.
    const start = taken & ~3;
    const count = Math.min(this.#fillWords, REQUEST_WORDS - start);
    const withKey = start + count === REQUEST_WORDS ? count + KEY_WORDS : count;
    this.#words = this.#core.read(start / 4, (key, counter) =>
      aesWords(key, counter, withKey, this.#words),
    );
    this.#start = start;
    this.#fillWords = Math.min(4 * this.#fillWords, REQUEST_WORDS);
    return this.#words;
  }
}
