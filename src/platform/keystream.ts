import { keepSomeAlive } from './heap-pins.ts';
import { nodeCrypto } from './node-builtins.ts';

/** A request of 65,536 bytes, and the next key. */
export const LONGEST_KEYSTREAM = 65568;

/** For each cipher that has been asked for, `node:crypto` if it has that. */
const providers: Map<string, ReturnType<typeof nodeCrypto>> = /* @__PURE__ */ new Map();
let zeros: Uint8Array | undefined;

/**
 * The first `length` bytes, at most `LONGEST_KEYSTREAM`, of the stream cipher `name`, in a new array. Gives
 * `undefined` unless `node:crypto` had that cipher at the first call.
 */
export function nativeKeystream(
  name: string,
  key: Uint8Array,
  iv: Uint8Array,
  length: number,
): Uint8Array | undefined {
  if (!providers.has(name)) {
    const crypto = nodeCrypto();
    providers.set(name, crypto?.getCiphers().includes(name) ? crypto : undefined);
  }
  const crypto = providers.get(name);
  if (!crypto) return undefined;
  zeros ??= new Uint8Array(LONGEST_KEYSTREAM);
  const stream = crypto.createCipheriv(name, key, iv).update(zeros.subarray(0, length));
  if (length === LONGEST_KEYSTREAM) keepSomeAlive(stream);
  return stream;
}
