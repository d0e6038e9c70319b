// Works through the engine's own loading, so that a program on another engine bundles no AES.
import type { Engine } from '../api/engine.ts';

/** The draws in one request. */
const REQUEST = 16384;

function at(body: Uint8Array, taken: number): Uint8Array {
  body.set([taken, taken >> 8], 48);
  return body;
}

/** The body of a `fortuna1:` form after `count` draws. It takes one short run of AES for each request. */
export function jumpFortuna(engine: Engine, start: Uint8Array, count: number): Uint8Array {
  let body = start;
  let taken = count + body[48] + (body[49] << 8);
  for (; taken >= REQUEST; taken -= REQUEST) {
    // Reading a request's last word brings the next key with it.
    const source = engine.load('skip', at(body, REQUEST - 1));
    source.fill();
    body = source.save(0);
  }
  return at(body, taken);
}
