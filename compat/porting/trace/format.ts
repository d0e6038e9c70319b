// The words of a log; docs/tracing.md has its format.

/** What the first line starts with. The format's version and OCaml's follow. */
export const LOG_TITLE = 'ocaml-random trace';
/** The version that the module of `trace` writes. */
export const PLAIN_VERSION = 1;
/** The version that `record` writes, which adds the words below `LOG_END`. */
export const RECORDED_VERSION = 2;
/** The last line of the log of a program that ran to its end. */
export const LOG_END = 'end';
/** What stands between a place and that of its caller. */
export const CALLED_FROM = ' < ';
/** The most places of one call. */
export const MOST_PLACES = 6;
/** What stands between the places and a function that decides the order of the draws. */
export const UNDER = ', under ';
/** What stands before a self-seeding that nothing draws from. */
export const UNUSED = 'unused ';
/** What starts the line of a `Swap`. */
export const SWAP = 'right-to-left ';

/** Two places in one expression. The `first` to draw is the later one in the source. */
export interface Swap {
  first: string;
  second: string;
}

/** `swap` in words, as its line has it. */
export const spellSwap = ({ first, second }: Swap): string => `${first} before ${second}`;

/** The swap that `spellSwap` wrote, if `text` is one. */
export function parseSwap(text: string): Swap | undefined {
  const [, first, second] = /^(.+?:\d+:\d+) before (.+:\d+:\d+)$/.exec(text.slice(0, 10_000)) ?? [];
  return first ? { first, second } : undefined;
}
