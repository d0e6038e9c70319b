import { ctr } from '@noble/ciphers/aes.js';
import { bitslicedAes } from '../../fortuna/aes/bitsliced.ts';
import { nativeKeystream } from '../../platform/keystream.ts';

/** `length` bytes of AES-256-CTR for secrets, which gain from constant time from their first byte on. */
export function secretAes(key: Uint8Array, counter: Uint8Array, length: number): Uint8Array {
  const native = nativeKeystream('aes-256-ctr', key, counter, length);
  if (native) return native;
  const stream = new Uint8Array(length);
  const kernel = bitslicedAes();
  if (!kernel) return ctr(key, counter).encrypt(stream);
  kernel(key, counter, stream);
  return stream;
}
