// The words of a log; docs/tracing.md has its format.

/** What the first line starts with. The format's version and OCaml's follow. */
export const LOG_TITLE = 'ocaml-random trace';
/** The version that the module of `trace` writes. */
export const PLAIN_VERSION = 1;
/** The first version that shows domains, and lists the functions that need care. */
export const DOMAINS_VERSION = 3;
/** The first version that has the native order from the compiler, and names all that was not read. */
export const CHECKED_VERSION = 4;
/** The version that `record` writes. The first that it wrote is 2, which added callers and swaps. */
export const RECORDED_VERSION = 4;
/** The last line of the log of a program that ran to its end. */
export const LOG_END = 'end';
/** The last line of a log that `record --max-draws` cut off. Any reader takes an unknown last line for a cut. */
export const LOG_CAPPED = 'capped';
/** The last line of a log that `record` was writing when a signal stopped it. */
export const LOG_STOPPED = 'stopped';
/** What stands between a place and that of its caller. */
export const CALLED_FROM = ' < ';
/** The most places of one call. */
export const MOST_PLACES = 6;
/** What stands between the places and a function that decides the order of the draws. */
export const UNDER = ', under ';
/** What stands before a self-seeding that nothing draws from. */
export const UNUSED = 'unused ';

/** The first word of each kind of line that is no call. */
export const NOTES = {
  swap: 'right-to-left',
  /** A swap that a native build runs the other way round. */
  bytecodeSwap: 'bytecode-order',
  /** Why some swaps may be missing. */
  unknownOrder: 'unknown-order',
  /** Why some swaps of bytecode alone may be missing. */
  unknownNative: 'unknown-native',
  /** A function in the program's sources that needs care in a port, `@` and its place. */
  use: 'uses',
  /** Why some of those functions may be missing. */
  unread: 'unread',
  /** Why the log has no draws. */
  noDraws: 'no-draws',
  /** `Domain.spawn` was called. */
  spawn: 'spawn',
  /** The number of the domain that makes the next calls. The first is 0. */
  domain: 'domain',
} as const;

/** Two places in one expression. The `first` draws before the `second`. */
export interface Swap {
  first: string;
  second: string;
}

/** `swap` in words, as its line has it. */
export const spellSwap = ({ first, second }: Swap): string => `${first} before ${second}`;

/** The swap that `spellSwap` wrote, if `text` is one. */
export function parseSwap(text: string): Swap | undefined {
  const [, first, second] = /^(.+?:\d+:\d+) before (.+:\d+:\d+)$/.exec(text) ?? [];
  return first ? { first, second } : undefined;
}
