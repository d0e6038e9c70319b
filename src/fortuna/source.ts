import { concat } from '../platform/bytes.ts';
import { FIRST_FILL, type SavableSource } from '../rules/source.ts';
import { fastAes } from './aes/keystream.ts';
import { FortunaCore } from './core.ts';

/** The 32-bit words in one request of 65,536 bytes. */
export const REQUEST_WORDS = 16384;

/** Fortuna, asked for one full request after another, of which it computes a growing part. */
export class FortunaSource implements SavableSource {
  readonly #core: FortunaCore;
  /** The words of the current request that have been handed out. */
  #filled: number;
  #fillWords: number = FIRST_FILL;
  /** The last fill. After the words that end a request, it has the next key. */
  #stream: Uint8Array | undefined;

  /** `taken`, below 16,384, counts the words already drawn from the core's current request. */
  constructor(core: FortunaCore, taken: number) {
    this.#core = core;
    this.#filled = taken;
  }

  fill(): Int32Array {
    this.#startNextRequest();
    // A restored state may stand in the middle of a block of four words.
    const skipped = this.#filled & 3;
    const start = this.#filled - skipped;
    const count = Math.min(this.#fillWords, REQUEST_WORDS - start);
    const keyBytes = start + count === REQUEST_WORDS ? 32 : 0;

    const bytes = this.#core.read(fastAes, start / 4, 4 * count + keyBytes, this.#stream);
    this.#stream = bytes;
    this.#filled = start + count;
    this.#fillWords = Math.min(4 * this.#fillWords, REQUEST_WORDS);
    return new Int32Array(bytes.buffer, bytes.byteOffset + 4 * skipped, count - skipped);
  }

  save(unread: number): Uint8Array {
    if (unread === 0) this.#startNextRequest();
    const taken = this.#filled - unread;
    return concat(this.#core.bytes, [taken, taken >> 8]);
  }

  copy(unread: number): FortunaSource {
    if (unread === 0) this.#startNextRequest();
    const core = new FortunaCore();
    core.bytes.set(this.#core.bytes);
    return new FortunaSource(core, this.#filled - unread);
  }

  #startNextRequest(): void {
    if (this.#filled < REQUEST_WORDS) return;
    this.#core.finishRequest(REQUEST_WORDS / 4, (this.#stream as Uint8Array).subarray(-32));
    this.#filled = 0;
  }
}
