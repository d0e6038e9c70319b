// Works through the engine's own loading, so that a program on another engine bundles no cipher.
import type { Engine, RequestSkipping } from '../api/engine.ts';

function at(body: Uint8Array, taken: number): Uint8Array {
  body.set([taken, taken >> 8], body.length - 2);
  return body;
}

/** The saved form's body after `count` draws. It takes one short fill for each request. */
export function jumpByRequests(
  engine: Engine,
  { words }: RequestSkipping,
  start: Uint8Array,
  count: number,
): Uint8Array {
  let body = start;
  let taken = count + body[body.length - 2] + (body[body.length - 1] << 8);
  for (; taken >= words; taken -= words) {
    // Reading a request's last word brings the next request with it.
    const source = engine.load('skip', at(body, words - 1));
    source.fill();
    body = source.save(0);
  }
  return at(body, taken);
}
