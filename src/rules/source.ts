/** A generator of 32-bit words, which it makes a buffer at a time. */
export interface Source {
  /** The next words, at least one. The array may be overwritten by the next call. */
  fill(): Int32Array;
}

/** A source whose position can be stored. */
export interface SavableSource extends Source {
  /** The binary form, without its prefix, as it is with `unread` words of the last fill to go. */
  save(unread: number): Uint8Array;
}

/** The words in a source's first buffer: few, so that a new state is cheap. */
export const FIRST_FILL = 32;
