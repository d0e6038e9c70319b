// Drives the kernel that scripts/aes/kernel.ts writes: the key schedule (FIPS 197, section 5.2) and
// the counter. Nothing here branches on the key or looks up by it.
import { kernelOf } from '../../platform/webassembly.ts';
import { addToCounter } from './counter.ts';
import { KERNEL_HEX } from './kernel.generated.ts';
import {
  BATCH,
  BATCH_BLOCKS,
  CELL,
  COUNTER,
  KEY_CELL,
  KEY_CELLS,
  OUTPUT,
  ROUND_KEYS,
  STATE,
  ZERO_CELL,
} from './layout.ts';

/** Fills `output`, of at most 65,568 bytes, with the keystream of AES-256-CTR. */
type Encrypt = (key: Uint8Array, counter: Uint8Array, output: Uint8Array) => void;

/** What the kernel's S-box leaves out, in each byte of a word. */
const S_BOX_CONSTANT = 0x63636363;

/**
 * Plane k of the blocks' numbers within a batch, as 4 words. Bit j of a plane's byte m belongs to
 * block 16j + m, which is the order that the kernel's transposition undoes.
 */
function numberPlane(k: number, word: number): number {
  return k < 2 || k > 3
    ? [0xff00ff00, 0xffff0000, 0, 0, 0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0][k]
    : -((word >> (k - 2)) & 1);
}

function driveKernel(exports: WebAssembly.Exports): Encrypt {
  const { spread, substitute, encrypt } = exports as Record<string, (...values: number[]) => void>;
  const { buffer } = exports.memory as WebAssembly.Memory;
  const bytes = new Uint8Array(buffer);
  // WebAssembly's memory is little-endian on every host.
  const view = new DataView(buffer);
  const get = (at: number): number => view.getInt32(at, true);
  const add = (at: number, word: number): void => view.setInt32(at, get(at) ^ word, true);
  const counter = bytes.subarray(COUNTER, COUNTER + 16);

  function substituteWord(word: number): number {
    for (let bit = 0; bit < 8; bit++) view.setInt32(KEY_CELL + 16 * bit, word >> bit, true);
    substitute(KEY_CELL, ZERO_CELL, STATE, 0, CELL);
    let result = S_BOX_CONSTANT;
    for (let bit = 0; bit < 8; bit++) result ^= (get(STATE + 16 * bit) & 0x01010101) << bit;
    return result;
  }

  function expandKey(key: Uint8Array): void {
    bytes.set(key, ROUND_KEYS);
    for (let i = 8; i < 60; i++) {
      const at = ROUND_KEYS + 4 * i;
      let word = get(at - 4);
      if (i % 4 === 0) word = substituteWord(word);
      if (i % 8 === 0) word = ((word >>> 8) | (word << 24)) ^ (1 << (i / 8 - 1));
      add(at, word ^ get(at - 32));
    }
    for (let i = 4; i < 60; i++) add(ROUND_KEYS + 4 * i, S_BOX_CONSTANT);
    spread(ROUND_KEYS, ROUND_KEYS + 14 * 16, KEY_CELLS);
    // A batch starts at a multiple of 128, so a block's number can be added with the first key.
    for (let i = 0; i < 28; i++) add(KEY_CELLS + 15 * CELL + 4 * i, numberPlane(i >> 2, i & 3));
  }

  return (key, start, output) => {
    expandKey(key);
    counter.set(start);
    const skipped = counter[15] % BATCH_BLOCKS;
    counter[15] -= skipped;
    const first = OUTPUT + 16 * skipped;
    let at = OUTPUT;
    for (; at < first + output.length; at += BATCH) {
      const fresh = at === OUTPUT || (counter[14] | counter[15]) === 0;
      const changed = fresh ? 0 : 14;
      spread(COUNTER + changed, COUNTER + 16, STATE + CELL * changed);
      encrypt(at, +fresh);
      addToCounter(counter, BATCH_BLOCKS);
    }
    output.set(bytes.subarray(first, first + output.length));
    bytes.fill(0, 0, at);
  };
}

/** Gives the kernel, which is compiled at the first call, unless it cannot run here. */
export const bitslicedAes: () => Encrypt | undefined = /* @__PURE__ */ kernelOf(
  KERNEL_HEX,
  driveKernel,
);
