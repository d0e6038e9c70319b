import { invalid } from '../../api/errors.ts';
import { checkSurplus } from '../../api/surplus.ts';
import { type Bytes, concat } from '../../platform/bytes.ts';
import { checkLength, MAX_BYTES } from '../checks.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { renewIfDue } from '../generators/renewal.ts';
import { bytesFrom, checkGenerator } from '../generators/supplied.ts';
import { freshBytes, reseedAfterSnapshot, reseedFromSystem } from './system.ts';

/** The type that `copy` gives for `G`. */
export type Copy<G extends ByteGenerator> = ReturnType<G['copy']>;

/**
 * A child of the same kind that is independent of `parent` and differs each time. The parent makes
 * one request. Throws `UnseededGenerator` if it has no seed, and an `Error` without system entropy.
 */
export function fork<G extends ByteGenerator>(parent: G): Copy<G> {
  checkSurplus('fork', arguments, 1);
  checkGenerator('fork', parent);
  const seed = concat(freshBytes('fork'), bytesFrom('fork', parent, 32));
  const child = parent.copy();
  child.reseed(seed);
  reseedAfterSnapshot('fork', child);
  return child as Copy<G>;
}

/**
 * `length` bytes from `generator`, which is first reseeded from the system. Throws `InvalidArgument`
 * unless `length` is an integer in [0, 2^30], and an `Error` without system entropy.
 */
export function generateWithEntropy(generator: ByteGenerator, length: number): Bytes {
  checkSurplus('generateWithEntropy', arguments, 2);
  const call = 'generateWithEntropy';
  checkGenerator(call, generator);
  checkLength(call, length, MAX_BYTES);
  reseedFromSystem(call, generator);
  return bytesFrom(call, generator, length);
}

/**
 * Gives what `use` makes of the next `length` bytes, and a generator that goes on after them. `generator` stays
 * as it was, so it would give the same bytes again unless it reseeds. Throws as `generate` does.
 */
export function withRandomBytes<G extends ByteGenerator, T>(
  generator: G,
  length: number,
  use: (bytes: Bytes) => T,
): [result: T, next: Copy<G>] {
  checkSurplus('withRandomBytes', arguments, 3);
  const call = 'withRandomBytes';
  checkGenerator(call, generator);
  checkLength(call, length, MAX_BYTES);
  if (typeof use !== 'function') throw invalid(call, 'a function of the bytes', use);
  renewIfDue(generator);
  const next = generator.copy();
  return [use(bytesFrom(call, next, length)), next as Copy<G>];
}
