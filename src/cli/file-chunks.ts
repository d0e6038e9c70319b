import { closeSync, openSync, readSync } from 'node:fs';
import { systemFailure } from './errors.ts';

const CHUNK = 0x10000;

/** The first `length` bytes of the file at `path`, a chunk at a time. Each is valid until the next. */
export function* fileChunks(
  path: string,
  length = Number.POSITIVE_INFINITY,
): Generator<Uint8Array> {
  const chunk = new Uint8Array(CHUNK);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let left = length; left > 0; ) {
      const count = readSync(descriptor, chunk, 0, Math.min(CHUNK, left), null);
      if (count === 0) return;
      left -= count;
      yield chunk.subarray(0, count);
    }
  } catch (error) {
    throw systemFailure(`cannot read ${path}`, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** `chunks`, of which `onChunk` gets each one's length. */
export function* counted(
  chunks: Iterable<Uint8Array>,
  onChunk: (bytes: number) => void,
): Generator<Uint8Array> {
  for (const chunk of chunks) {
    onChunk(chunk.length);
    yield chunk;
  }
}
