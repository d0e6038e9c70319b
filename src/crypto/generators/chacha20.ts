// ChaCha20 (RFC 8439) with fast key erasure: each request's first bytes replace the key.

import { chacha20 } from '@noble/ciphers/chacha.js';
import { checkOptions } from '../../api/options.ts';
import { original } from '../../api/receiver.ts';
import { checkSurplus } from '../../api/surplus.ts';
import { mixIntoKey } from '../../fortuna/core.ts';
import { nativeKeystream } from '../../platform/keystream.ts';
import { checkedBytes } from '../checks.ts';
import { CheckedGenerator, inRequests, toBeCopied } from './checked.ts';
import { discard } from './discard.ts';

/** OpenSSL's IV: the block counter, then the 12 bytes of the nonce. */
const ZERO_IV: Uint8Array = /* @__PURE__ */ new Uint8Array(16);

function chachaKeystream(key: Uint8Array, length: number): Uint8Array {
  return (
    nativeKeystream('chacha20', key, ZERO_IV, length) ??
    chacha20(key, ZERO_IV.subarray(4), new Uint8Array(length))
  );
}

/** A generator on ChaCha20, which needs no table look-ups where there is no hardware AES. */
export class ChaCha20 extends CheckedGenerator {
  readonly #key: Uint8Array = new Uint8Array(32);
  #seeded = false;

  /** Without `seed` it is unseeded. Throws `InvalidArgument` for a bad or unknown option. */
  constructor(options: { seed?: Uint8Array | undefined } = {}) {
    super('ChaCha20');
    checkSurplus('ChaCha20', arguments, 1);
    checkOptions('ChaCha20', options, ['seed']);
    if (options.seed !== undefined) this.reseed(checkedBytes('ChaCha20', 'a seed', options.seed));
  }

  get seeded(): boolean {
    return original(this, 'seeded').#seeded;
  }

  get blockSize(): number {
    return 64;
  }

  copy(): ChaCha20 {
    const self = toBeCopied(this, arguments);
    const copy = new ChaCha20();
    copy.#key.set(self.#key);
    copy.#seeded = self.#seeded;
    return copy;
  }

  protected mix(seed: Uint8Array): void {
    mixIntoKey(this.#key, seed);
    this.#seeded = true;
  }

  protected write(output: Uint8Array): void {
    inRequests(output, (part) => {
      const stream = chachaKeystream(this.#key, 32 + part.length);
      part.set(stream.subarray(32));
      this.#key.set(stream.subarray(0, 32));
      discard(stream);
    });
  }
}
