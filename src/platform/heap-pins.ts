// `node:crypto` puts each result in new memory, which V8 frees 32 MiB at a time. malloc then gives that back
// to the system, and every page of the next 32 MiB faults in again, at more than the cost of its AES. Keeping
// a few results alive, spread over that range, stops malloc from shrinking its heap in between.

/** One result in so many is kept: one for each 2 MiB. */
const SPACING = 32;
/** Just over 32 MiB of output. */
const PINS = 17;

/** Weak, so that a full collection frees them all once the program has turned to something else. */
let pins: WeakRef<Uint8Array[]> | undefined;
let results = 0;

/** Takes note of a `result` of 64 KiB. */
export function keepSomeAlive(result: Uint8Array): void {
  if (++results % SPACING > 0 || typeof WeakRef !== 'function') return;
  const kept = pins?.deref() ?? [];
  if (kept.length === 0) pins = new WeakRef(kept);
  if (kept.push(result) > PINS) kept.shift();
}
