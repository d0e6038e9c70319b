// AES-256 (FIPS 197) in counter mode, by table look-ups, for `Random` alone: it is not constant-time.
// A library's allocations would take longer than all the rest of making a state.
// A word is a column of four bytes, with the first in its low bits.
import { wipe } from '../../platform/bytes.ts';
import { addToCounter } from './counter.ts';

const ROUNDS = 14;

type Encrypt = (key: Uint8Array, counter: Uint8Array, output: Int32Array) => void;

const double = (byte: number): number => (byte << 1) ^ (byte & 0x80 ? 0x11b : 0);

/** For each byte s after SubBytes, the column that MixColumns makes of it in row 0: 2s, s, s, 3s. */
function buildTable(): Int32Array {
  const table = new Int32Array(256);
  // The powers of 3 are all the bytes but 0, and read backwards they are their inverses.
  const powers = [1];
  for (let i = 0; i < 255; i++) powers.push(powers[i] ^ double(powers[i]));
  for (let byte = 0; byte < 256; byte++) {
    const inverse = byte && powers[255 - powers.indexOf(byte)];
    const spread = inverse ^ (inverse << 1) ^ (inverse << 2) ^ (inverse << 3) ^ (inverse << 4);
    const s = (spread ^ (spread >> 8) ^ 0x63) & 0xff;
    table[byte] = double(s) | (s << 8) | (s << 16) | ((double(s) ^ s) << 24);
  }
  return table;
}

/** Its arrays and helpers are constants of one closure. As a bundle's variables they take three times as long. */
function createCipher(): Encrypt {
  const table = buildTable();
  const roundKeys = new Int32Array(4 * ROUNDS + 4);
  const rotate = (word: number, by: number): number => (word << by) | (word >>> (32 - by));

  /** SubBytes, ShiftRows and MixColumns: the column whose rows come from these four. */
  const mixed = (a: number, b: number, c: number, d: number): number => {
    return (
      table[a & 255] ^
      rotate(table[(b >> 8) & 255], 8) ^
      rotate(table[(c >> 16) & 255], 16) ^
      rotate(table[d >>> 24], 24)
    );
  };

  /** The same without MixColumns. */
  const substituted = (a: number, b: number, c: number, d: number): number => {
    return (
      ((table[a & 255] >> 8) & 0xff) |
      (table[(b >> 8) & 255] & 0xff00) |
      (table[(c >> 16) & 255] & 0xff0000) |
      ((table[d >>> 24] << 8) & 0xff000000)
    );
  };

  const columnAt = (bytes: Uint8Array, at: number): number => {
    return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  };

  const expandKey = (key: Uint8Array): void => {
    for (let i = 0; i < 8; i++) roundKeys[i] = columnAt(key, 4 * i);
    for (let i = 8; i < roundKeys.length; i++) {
      let word = roundKeys[i - 1];
      if (i % 4 === 0) word = substituted(word, word, word, word);
      if (i % 8 === 0) word = rotate(word, 24) ^ (1 << (i / 8 - 1));
      roundKeys[i] = roundKeys[i - 8] ^ word;
    }
  };

  const encryptBlock = (block: Uint8Array, output: Int32Array, at: number): void => {
    let a = columnAt(block, 0) ^ roundKeys[0];
    let b = columnAt(block, 4) ^ roundKeys[1];
    let c = columnAt(block, 8) ^ roundKeys[2];
    let d = columnAt(block, 12) ^ roundKeys[3];
    let k = 4;
    for (; k < 4 * ROUNDS; k += 4) {
      const first = mixed(a, b, c, d) ^ roundKeys[k];
      const second = mixed(b, c, d, a) ^ roundKeys[k + 1];
      const third = mixed(c, d, a, b) ^ roundKeys[k + 2];
      d = mixed(d, a, b, c) ^ roundKeys[k + 3];
      a = first;
      b = second;
      c = third;
    }
    output[at] = substituted(a, b, c, d) ^ roundKeys[k];
    output[at + 1] = substituted(b, c, d, a) ^ roundKeys[k + 1];
    output[at + 2] = substituted(c, d, a, b) ^ roundKeys[k + 2];
    output[at + 3] = substituted(d, a, b, c) ^ roundKeys[k + 3];
  };

  return (key, counter, output) => {
    expandKey(key);
    for (let at = 0; at < output.length; at += 4) {
      encryptBlock(counter, output, at);
      addToCounter(counter, 1);
    }
    wipe(roundKeys);
  };
}

let encrypt: Encrypt | undefined;

/** Fills `output` with the keystream, as little-endian words, and gives it. `counter` moves on. */
export function encryptByTables(
  key: Uint8Array,
  counter: Uint8Array,
  output: Int32Array,
): Int32Array {
  encrypt ??= createCipher();
  encrypt(key, counter, output);
  return output;
}
