import { invalidSecret } from '../../api/errors.ts';
import { calledOn, link, makeUnique, original } from '../../api/receiver.ts';
import { warnOfSurplus } from '../../api/surplus.ts';
import { unsaved } from '../../api/unsaved.ts';
import { REQUEST_BYTES } from '../../fortuna/core.ts';
import type { Bytes } from '../../platform/bytes.ts';
import { checkedBytes, checkLength, MAX_BYTES } from '../checks.ts';
import { decode, type InputEncoding } from '../encodings.ts';
import { type ByteGenerator, UnseededGenerator } from './generator.ts';
import { renewIfDue } from './renewal.ts';

/**
 * What the package's generators share: the checks, which all come before any change of state. A
 * generator is deep-equal to no other, since nothing of its state is on show to be compared.
 */
export abstract class CheckedGenerator implements ByteGenerator {
  readonly #name: string;

  protected constructor(name: string) {
    this.#name = name;
    link(this);
    makeUnique(this);
  }

  abstract get seeded(): boolean;
  abstract get blockSize(): number;
  abstract copy(): ByteGenerator;
  protected abstract mix(seed: Uint8Array): void;
  protected abstract write(output: Uint8Array): void;

  /** Runs before each `generate`, may seed the generator, and tells whether to go ahead. */
  protected prepare(): boolean {
    return this.seeded;
  }

  /** Mixes `seed` into the state. Throws `InvalidArgument` unless it is a `Uint8Array`. */
  reseed(seed: Uint8Array): void;
  /** The same for the bytes that `text` stands for. Throws `InvalidArgument` if it is blank or not in `encoding`. */
  reseed(text: string, encoding: InputEncoding): void;
  reseed(seed: Uint8Array | string, encoding?: InputEncoding): void {
    const self = original(this, 'reseed');
    const call = `${self.#name}.reseed`;
    const isText = typeof seed === 'string';
    if (arguments.length > (isText ? 2 : 1)) warnOfSurplus('reseed', arguments);
    self.mix(isText ? decode(call, seed, encoding) : checkedBytes(call, 'a seed', seed));
  }

  generate(length: number): Bytes {
    const self = calledOn(this, 'generate', arguments);
    self.#begin('generate', length);
    const output = new Uint8Array(length);
    self.write(output);
    return output;
  }

  generateInto<V extends ArrayBufferView>(view: V): V {
    const self = calledOn(this, 'generateInto', arguments);
    if (!ArrayBuffer.isView(view)) {
      throw invalidSecret(`${self.#name}.generateInto`, 'a typed array or a DataView', view);
    }
    self.#begin('generateInto', view.byteLength);
    self.write(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
    return view;
  }

  /** Warns that `JSON.stringify` does not save a generator, whose key is secret. */
  toJSON(): unknown {
    return unsaved('a byte generator', "keep its seed, or a Fortuna's exportEntropy()");
  }

  #begin(method: string, length: number): void {
    const call = `${this.#name}.${method}`;
    checkLength(call, length, MAX_BYTES);
    renewIfDue(this);
    if (!this.prepare()) {
      throw new UnseededGenerator(`${call}: no seed yet; give one, as in reseed(getEntropy(32))`);
    }
  }
}

/** The generator that a call of `copy` on `receiver`, with `args`, is to copy. */
export function toBeCopied<G extends ByteGenerator>(receiver: G, args: IArguments): G {
  const self = calledOn(receiver, 'copy', args);
  renewIfDue(self);
  return self;
}

/** Calls `request` on each successive 65,536 bytes of `output`, and on the rest. */
export function inRequests(output: Uint8Array, request: (part: Uint8Array) => void): void {
  for (let start = 0; start < output.length; start += REQUEST_BYTES) {
    request(output.subarray(start, start + REQUEST_BYTES));
  }
}
