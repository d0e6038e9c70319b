/** `node:crypto` where the runtime has it. Bundlers leave this lookup alone, unlike an import. */
export function nodeCrypto(): typeof import('node:crypto') | undefined {
  return globalThis.process?.getBuiltinModule?.('node:crypto');
}

/** A request of 65,536 bytes, and the next key. */
export const LONGEST_KEYSTREAM = 65568;

/** The first `length` bytes, at most `LONGEST_KEYSTREAM`, of a stream cipher's output, in a new array. */
export type Keystream = (key: Uint8Array, iv: Uint8Array, length: number) => Uint8Array;

/** What noble's stream ciphers and `node:crypto`'s have in common. */
type Encrypt = (key: Uint8Array, iv: Uint8Array, data: Uint8Array) => Uint8Array;

let zeros: Uint8Array | undefined;

/** The cipher `name` of `node:crypto` if there is one at first use, else `portable`. */
export function keystreamOf(name: string, portable: Encrypt): Keystream {
  let encrypt: Encrypt | undefined;
  return (key, iv, length) => {
    if (!encrypt) {
      const native = nodeCrypto();
      encrypt = native?.getCiphers().includes(name)
        ? (key, iv, data) => native.createCipheriv(name, key, iv).update(data)
        : portable;
    }
    zeros ??= new Uint8Array(LONGEST_KEYSTREAM);
    return encrypt(key, iv, zeros.subarray(0, length));
  };
}
