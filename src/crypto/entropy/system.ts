import { checkSurplus } from '../../api/surplus.ts';
import type { Bytes } from '../../platform/bytes.ts';
import { systemBytes } from '../../platform/entropy.ts';
import { snapshotBeingBuilt } from '../../platform/snapshot.ts';
import { checkOutput, type Encoding, type EncodingChoice, encode } from '../encodings.ts';
import { inRequests } from '../generators/checked.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { renewBeforeUse, renewIfDue } from '../generators/renewal.ts';

const REMEDY = 'polyfill crypto.getRandomValues, or seed a generator of your own';

/** `length` bytes, at most 65,536, from the system. Throws an `Error` if it has none. */
export function freshBytes(call: string, length = 32): Uint8Array {
  return systemBytes(call, length, REMEDY);
}

/** The generators that the system has seeded while a start-up snapshot is being built. */
const systemSeeded: WeakSet<ByteGenerator> = /* @__PURE__ */ new WeakSet();

/** Has `generator`, which the system has seeded, reseeded in each process that a start-up snapshot restores. */
export function reseedAfterSnapshot(call: string, generator: ByteGenerator): void {
  const snapshot = snapshotBeingBuilt();
  if (!snapshot || systemSeeded.has(generator)) return;
  systemSeeded.add(generator);
  snapshot.addSerializeCallback(() =>
    renewBeforeUse(generator, () => {
      // A later callback may use it before the snapshot is taken, and it is then marked again.
      systemSeeded.delete(generator);
      reseedFromSystem(call, generator);
    }),
  );
  // A user's own generator can be called without us.
  snapshot.addDeserializeCallback(() => renewIfDue(generator));
}

/** Has `drop` called before a start-up snapshot is taken, if bytes that wait from `generator` must not be in it. */
export function dropBeforeSnapshot(generator: ByteGenerator, drop: () => void): void {
  snapshotBeingBuilt()?.addSerializeCallback(() => systemSeeded.has(generator) && drop());
}

/** Reseeds `generator` with 32 bytes from the system. Throws an `Error` if it has none. */
export function reseedFromSystem(call: string, generator: ByteGenerator): void {
  generator.reseed(freshBytes(call));
  reseedAfterSnapshot(call, generator);
}

/**
 * `length` bytes from the system. Throws `InvalidArgument` unless it is an integer in [0, 2^30], and
 * an `Error` if the system has no secure source.
 */
export function getEntropy(length: number): Bytes;
/** The same as text. Throws as `randomBytes` does for the encoding and its length, but ignores any other option. */
export function getEntropy(length: number, encoding: Encoding | { encoding: Encoding }): string;
/** Either, for an encoding that may be absent. */
export function getEntropy(length: number, encoding?: EncodingChoice): Bytes | string;
export function getEntropy(length: number, choice?: EncodingChoice): Bytes | string {
  // Anything else in second place is surplus, such as the index that a callback gets.
  const encoding = typeof choice === 'string' ? choice : choice?.encoding;
  const isOptions = 'encoding' in Object(choice);
  checkSurplus(
    'getEntropy',
    arguments,
    encoding === undefined && choice !== undefined && !isOptions ? 1 : 2,
  );
  checkOutput('getEntropy', length, encoding);
  const bytes = new Uint8Array(length);
  // WebCrypto's limit for one call is the size of a request.
  inRequests(bytes, (part) => part.set(freshBytes('getEntropy', part.length)));
  return encoding ? encode(bytes, encoding) : bytes;
}
