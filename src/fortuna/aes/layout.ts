// The memory of the AES kernel, in bytes. scripts/aes/kernel.ts explains planes and cells.

/** The blocks that are encrypted together, one for each bit of a plane. */
export const BATCH_BLOCKS = 128;
/** The size of a cell: eight planes. */
export const CELL = 128;
/** The size of sixteen cells, and of a batch's output. */
export const BATCH = 2048;

/** The counter, and then the 15 round keys, as ordinary bytes. */
export const COUNTER = 0;
/** See `COUNTER`. */
export const ROUND_KEYS = 16;
/** A cell for the key schedule's own use of the S-box. */
export const KEY_CELL = 256;
/** A cell that is never written. */
export const ZERO_CELL = 384;
/** The first 14 round keys as cells. */
export const KEY_CELLS = 2048;
/** The state before a round. */
export const STATE = 30720;
/** The state after ShiftRows: of round 1, of round 2, and of any later round. */
export const SHIFTED = 32768;
/** The keystream. */
export const OUTPUT = 38912;
