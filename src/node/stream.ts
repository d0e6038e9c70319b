import { Readable } from 'node:stream';
import { checkOptions } from '../api/options.ts';
import { checkSurplus } from '../api/surplus.ts';
import { addJSONWarning } from '../api/unsaved.ts';
import { checkLength } from '../crypto/checks.ts';
import { feedIfDefault, generatorOrDefault } from '../crypto/entropy/default.ts';
import type { ByteGenerator } from '../crypto/generators/generator.ts';
import { bytesFrom } from '../crypto/generators/supplied.ts';
import { REQUEST_BYTES } from '../fortuna/core.ts';

/**
 * A stream of `length` random bytes, or an endless one, made 65,536 at a time as they are read.
 * Throws `InvalidArgument` unless `length` is a safe integer ≥ 0; a generator's error destroys it.
 */
export function createRandomStream(
  options: { length?: number | undefined; generator?: ByteGenerator | undefined } = {},
): Readable {
  checkSurplus('createRandomStream', arguments, 1);
  const call = 'createRandomStream';
  checkOptions(call, options, ['length', 'generator']);
  if (options.length !== undefined) checkLength(call, options.length, Number.MAX_SAFE_INTEGER);
  const generator = generatorOrDefault(call, options.generator);
  let left = options.length ?? Number.POSITIVE_INFINITY;

  function nextChunk(): Uint8Array | null {
    const length = Math.min(left, REQUEST_BYTES);
    left -= length;
    feedIfDefault(generator);
    return length > 0 ? bytesFrom(call, generator, length) : null;
  }

  const stream = new Readable({
    read() {
      // Pushing at once would let a reader that never pauses starve the event loop.
      setImmediate(() => {
        if (this.destroyed) return;
        let chunk: Uint8Array | null;
        try {
          chunk = nextChunk();
        } catch (error) {
          this.destroy(error as Error);
          return;
        }
        this.push(chunk);
      });
    },
  });
  return addJSONWarning(stream, 'a stream of bytes', 'read them first');
}
