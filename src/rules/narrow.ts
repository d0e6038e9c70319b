import { ModernRules } from './modern.ts';
import type { Source } from './source.ts';

/** Below this, a view of the buffer costs more than it saves. */
const FEWEST_COPIED_BYTES = 256;

/** The modern rules over a 32-bit source, whose `bits32` draws are its words as they lie. */
export class NarrowRules<S extends Source = Source> extends ModernRules<S> {
  constructor(source: S) {
    super(source, 1);
  }

  override fillBytes(bytes: Uint8Array): void {
    let at = 0;
    while (bytes.length - at >= FEWEST_COPIED_BYTES) {
      // Refills if need be. The word is copied with those after it.
      this.take(0);
      const { words, position } = this;
      const count = Math.min(this.unread(), Math.floor((bytes.length - at) / 4));
      bytes.set(new Uint8Array(words.buffer, words.byteOffset + 4 * position, 4 * count), at);
      this.position += count;
      at += 4 * count;
    }
    super.fillBytes(at > 0 ? bytes.subarray(at) : bytes);
  }
}
