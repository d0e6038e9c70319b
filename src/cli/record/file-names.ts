// The name of a source, as the compilers have it and as a log does.

/** OCaml's line directive cannot hold a `"`. So this stands in for one, here and in stand-ins/ocaml.sh. */
const WIDE_QUOTE = '＂';

/** The line that has the compiler take what follows for the file at `path`. */
export const lineDirective = (path: string): string =>
  `# 1 "${path.replaceAll('"', WIDE_QUOTE)}"\n`;

/** The name that a log has for the file which the compiler calls `path`. */
export const fileNamed = (path: string): string =>
  path.replace(/^(\.\/)+/, '').replaceAll(WIDE_QUOTE, '"');
