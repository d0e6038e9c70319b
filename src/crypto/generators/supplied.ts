// The way into any generator, which may be a user's own.
import { invalidSecret } from '../../api/errors.ts';
import { type Bytes, isBytes } from '../../platform/bytes.ts';
import { CheckedGenerator } from './checked.ts';
import type { ByteGenerator } from './generator.ts';
import { renewIfDue } from './renewal.ts';

/** Throws `InvalidArgument` unless `generator` has the methods that the helpers call. */
export function checkGenerator(call: string, generator: ByteGenerator): void {
  const methods = [generator?.generate, generator?.reseed, generator?.copy];
  if (methods.some((method) => typeof method !== 'function')) {
    throw invalidSecret(call, 'a generator, with generate, reseed and copy', generator);
  }
}

/** `generator.generate(length)`, checked: a short result must not leave zeros in a secret. */
export function bytesFrom(call: string, generator: ByteGenerator, length: number): Bytes {
  renewIfDue(generator);
  const bytes = generator.generate(length);
  // A user's generator may give shared memory, or reuse it. This copy leaves a `Buffer` a `Buffer`.
  if (isBytes(bytes) && bytes.length === length) {
    return generator.generate === CheckedGenerator.prototype.generate
      ? (bytes as Bytes)
      : Uint8Array.prototype.slice.call(bytes);
  }
  throw invalidSecret(call, `the generator to give Uint8Array(${length})`, bytes);
}
