import { freeKeystreamsWith } from '../../crypto/generators/discard.ts';
import { HmacDrbgCore } from '../../crypto/generators/hmac-drbg.ts';
import { REQUEST_BYTES } from '../../fortuna/core.ts';
import { createGenerator, type GeneratorOptions } from '../generator-options.ts';
import { readSeed } from '../seed-options.ts';
import { type Format, formatted, TEXT_FORMATS } from './formats.ts';
import { release } from './release.ts';

/** Fills a buffer with the next part of one long `generate`. */
type Filler = (buffer: Uint8Array) => void;

/** A filler for the generator that the options choose. All buffers but the last are whole requests. */
export async function createFiller(options: GeneratorOptions): Promise<Filler> {
  if (options.generator !== 'hmac-drbg') {
    freeKeystreamsWith(release);
    const generator = await createGenerator(options, 'data');
    return (buffer) => generator.generateInto(buffer);
  }
  // HMAC_DRBG does not cut a long `generate` into requests, so its one request is kept open.
  const core = new HmacDrbgCore('sha256');
  core.update(await readSeed(options, 'data'));
  return (buffer) => core.read(buffer);
}

/** `count` bytes in `format`, a chunk at a time. Each chunk is valid until the next is asked for. */
export function* chunks(fill: Filler, count: number, format: Format): Generator<Uint8Array> {
  const buffer = Buffer.alloc(
    (format === 'binary' ? 1 : TEXT_FORMATS[format].unit) * REQUEST_BYTES,
  );
  for (let left = count; left > 0; left -= buffer.length) {
    const part = left < buffer.length ? buffer.subarray(0, left) : buffer;
    fill(part);
    yield formatted(part, format, left <= buffer.length);
  }
}
