// HMAC_DRBG: NIST SP 800-90A Rev. 1, section 10.1.2.

import { hmac } from '@noble/hashes/hmac.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { invalid } from '../../api/errors.ts';
import { checkOptions } from '../../api/options.ts';
import { original } from '../../api/receiver.ts';
import { checkSurplus, warnOfSurplus } from '../../api/surplus.ts';
import { type Bytes, isBytes } from '../../platform/bytes.ts';
import { checkedBytes } from '../checks.ts';
import { CheckedGenerator, toBeCopied } from './checked.ts';

/** The hashes that `HmacDrbg` can run on. */
export type HashName = 'sha256' | 'sha384' | 'sha512';

const HASHES = { sha256, sha384, sha512 } as const;

/** The working state, K and V. One request is any number of `read`s and then `update()`. */
export class HmacDrbgCore {
  readonly hash: HashName;
  readonly key: Uint8Array;
  readonly value: Uint8Array;

  constructor(hash: HashName) {
    this.hash = hash;
    this.key = new Uint8Array(HASHES[hash].outputLen);
    this.value = new Uint8Array(HASHES[hash].outputLen).fill(1);
  }

  /** The standard's update: one round without `data`, and two with it, even if it is empty. */
  update(data?: Uint8Array): void {
    const { key, value } = this;
    for (const round of data ? [0, 1] : [0]) {
      const mac = hmac.create(HASHES[this.hash], key).update(value).update(Uint8Array.of(round));
      if (data) mac.update(data);
      mac.digestInto(key);
      hmac.create(HASHES[this.hash], key).update(value).digestInto(value);
    }
  }

  /** Fills `output` with successive values of V, and drops the rest of the last. */
  read(output: Uint8Array): void {
    const { value } = this;
    // The key is hashed in once and that state copied for each block, which halves the work.
    const keyed = hmac.create(HASHES[this.hash], this.key);
    const mac = keyed.clone();
    for (let start = 0; start < output.length; start += value.length) {
      keyed._cloneInto(mac).update(value).digestInto(value);
      const room = output.length - start;
      output.set(room < value.length ? value.subarray(0, room) : value, start);
    }
    keyed.destroy();
    mac.destroy();
  }
}

/** NIST's HMAC_DRBG, as RFC 6979 uses it. One `generate` is one request. */
export class HmacDrbg extends CheckedGenerator {
  readonly #core: HmacDrbgCore;
  #seeded = false;
  /** The additional input of the request under way. */
  #input: Uint8Array | undefined;

  /**
   * `hash` defaults to `'sha256'`. Without `seed` it is unseeded. Throws `InvalidArgument` for a bad
   * or unknown option.
   */
  constructor(options: { hash?: HashName | undefined; seed?: Uint8Array | undefined } = {}) {
    super('HmacDrbg');
    checkSurplus('HmacDrbg', arguments, 1);
    checkOptions('HmacDrbg', options, ['hash', 'seed']);
    const { hash = 'sha256', seed } = options;
    if (!Object.keys(HASHES).includes(hash)) {
      throw invalid('HmacDrbg', 'the hash "sha256", "sha384" or "sha512"', hash);
    }
    this.#core = new HmacDrbgCore(hash);
    if (seed !== undefined) this.reseed(checkedBytes('HmacDrbg', 'a seed', seed));
  }

  get seeded(): boolean {
    return original(this, 'seeded').#seeded;
  }

  get blockSize(): number {
    return original(this, 'blockSize').#core.value.length;
  }

  /**
   * `length` new bytes, with any `additionalInput` mixed in before and after, as the standard has it. An
   * empty one counts as none. Throws as `ByteGenerator.generate` does.
   */
  override generate(length: number, additionalInput?: Uint8Array): Bytes {
    return HmacDrbg.#request(this, 'generate', arguments, additionalInput, () =>
      super.generate(length),
    );
  }

  /** Fills `view` with what `generate` would give, and gives it back. Throws as `generate` does. */
  override generateInto<V extends ArrayBufferView>(view: V, additionalInput?: Uint8Array): V {
    return HmacDrbg.#request(this, 'generateInto', arguments, additionalInput, () =>
      super.generateInto(view),
    );
  }

  static #request<T>(
    receiver: HmacDrbg,
    name: string,
    args: IArguments,
    input: unknown,
    run: () => T,
  ): T {
    const self = original(receiver, name);
    // Any other second argument is surplus, such as the index that a callback gets.
    if (args.length > (isBytes(input) || input === undefined ? 2 : 1)) {
      warnOfSurplus(`HmacDrbg.${name}`, args, 'additional input in a Uint8Array');
    }
    // Copied, since it may share memory with the output.
    self.#input = isBytes(input) && input.length > 0 ? new Uint8Array(input) : undefined;
    try {
      return run();
    } finally {
      self.#input?.fill(0);
      self.#input = undefined;
    }
  }

  copy(): HmacDrbg {
    const self = toBeCopied(this, arguments);
    const copy = new HmacDrbg({ hash: self.#core.hash });
    copy.#core.key.set(self.#core.key);
    copy.#core.value.set(self.#core.value);
    copy.#seeded = self.#seeded;
    return copy;
  }

  protected mix(seed: Uint8Array): void {
    this.#core.update(seed);
    this.#seeded = true;
  }

  protected write(output: Uint8Array): void {
    if (this.#input) this.#core.update(this.#input);
    this.#core.read(output);
    this.#core.update(this.#input);
  }
}
