/** A generator of 32-bit words, which it makes a buffer at a time. */
export interface Source {
  /** The next words, at least one. The array may be overwritten by the next call. */
  fill(): Int32Array;
}

/** A source whose position can be stored. `unread` counts the words of the last fill still to go. */
export interface SavableSource extends Source {
  /** The binary form, without its prefix. In the `normal` form, equal futures give equal bytes. */
  save(unread: number, normal?: boolean): Uint8Array;
  /** A new source that starts with the unread words. Its cost and its size do not grow with the buffer. */
  copy(unread: number): SavableSource;
}
