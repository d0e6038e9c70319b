import { freeKeystreamsWith } from '../../crypto/generators/discard.ts';
import { HmacDrbgCore } from '../../crypto/generators/hmac-drbg.ts';
import { REQUEST_BYTES } from '../../fortuna/core.ts';
import { createGenerator, type GeneratorOptions, readSeed } from '../generator-options.ts';
import { release } from './release.ts';

/** How bytes are written. */
export type Format = 'binary' | 'hex' | 'base64';

/** Fills a buffer with the next part of one long `generate`. */
type Filler = (buffer: Uint8Array) => void;

/** A filler for the generator that the options choose. All buffers but the last are whole requests. */
export async function createFiller(options: GeneratorOptions): Promise<Filler> {
  if (options.generator !== 'hmac-drbg') {
    freeKeystreamsWith(release);
    const generator = await createGenerator(options);
    return (buffer) => generator.generateInto(buffer);
  }
  // HMAC_DRBG does not cut a long `generate` into requests, so its one request is kept open.
  const core = new HmacDrbgCore('sha256');
  core.update(await readSeed(options));
  return (buffer) => core.read(buffer);
}

/** The size of `count` bytes in `format`, with the newline that ends text. */
export function encodedSize(count: number, format: Format): number {
  if (format === 'binary' || count === 0) return count;
  return 1 + (format === 'hex' ? 2 * count : 4 * Math.ceil(count / 3));
}

/** `count` bytes in `format`, a chunk at a time. Each chunk is valid until the next is asked for. */
export function* chunks(fill: Filler, count: number, format: Format): Generator<Uint8Array> {
  // A multiple of 3 keeps padding out of the middle of base64.
  const buffer = Buffer.alloc(format === 'base64' ? 3 * REQUEST_BYTES : REQUEST_BYTES);
  for (let left = count; left > 0; left -= buffer.length) {
    const part = left < buffer.length ? buffer.subarray(0, left) : buffer;
    fill(part);
    const end = left <= buffer.length ? '\n' : '';
    yield format === 'binary' ? part : Buffer.from(part.toString(format) + end, 'latin1');
  }
}
