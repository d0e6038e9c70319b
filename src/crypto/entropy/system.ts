import { checkSurplus } from '../../api/surplus.ts';
import type { Bytes } from '../../platform/bytes.ts';
import { systemBytes } from '../../platform/entropy.ts';
import { checkLength, MAX_BYTES } from '../checks.ts';
import { inRequests } from '../generators/checked.ts';
import type { ByteGenerator } from '../generators/generator.ts';

const REMEDY = 'polyfill crypto.getRandomValues, or seed a generator of your own';

/** `length` bytes, at most 65,536, from the system. Throws an `Error` if it has none. */
export function freshBytes(call: string, length = 32): Uint8Array {
  return systemBytes(call, length, REMEDY);
}

/** Reseeds `generator` with 32 bytes from the system. Throws an `Error` if it has none. */
export function reseedFromSystem(call: string, generator: ByteGenerator): void {
  generator.reseed(freshBytes(call));
}

/**
 * `length` bytes from the system. Throws `InvalidArgument` unless it is an integer in [0, 2^30], and
 * an `Error` if the system has no secure source.
 */
export function getEntropy(length: number): Bytes {
  checkSurplus('getEntropy', arguments, 1);
  checkLength('getEntropy', length, MAX_BYTES);
  const bytes = new Uint8Array(length);
  // WebCrypto's limit for one call is the size of a request.
  inRequests(bytes, (part) => part.set(freshBytes('getEntropy', part.length)));
  return bytes;
}
