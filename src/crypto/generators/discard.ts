let free: ((stream: Uint8Array) => void) | undefined;

/** Has `release` free each used keystream. Only the command line, which owns its process, does so. */
export function freeKeystreamsWith(release: (stream: Uint8Array) => void): void {
  free = release;
}

/** Wipes `stream`, which holds output and a key. As a rule it is then left to the collector. */
export function discard(stream: Uint8Array): void {
  stream.fill(0);
  free?.(stream);
}
