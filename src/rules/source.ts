/** A generator of 32-bit words, which it makes a buffer at a time. */
export interface Source {
  /** The next words, at least one. The array may be overwritten by the next call. */
  fill(): Int32Array;
}

/** A source whose position can be stored. `unread` counts the words of the last fill still to go. */
export interface SavableSource extends Source {
  /** The binary form, without its prefix. In the `normal` form, equal futures give equal bytes. */
  save(unread: number, normal?: boolean): Uint8Array;
  /** A new source that starts with the unread words. No buffer is copied, so the cost never grows. */
  copy(unread: number): SavableSource;
}

/** The words in a source's first buffer: few, so that a new state is cheap. */
export const FIRST_FILL = 32;
