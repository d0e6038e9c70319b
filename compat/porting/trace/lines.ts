import { encodingOf } from '../../../src/platform/text-files.ts';

const CHUNK = 0x10000;

/** Room for the largest seed, 2^20 integers of 20 characters, and its place. */
export const LONGEST_LINE = 24_000_000;

/** Stands for a line that is longer than that. No line follows it. */
export const TOO_LONG = '\n';

function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
}

/** The text in `chunks`, a piece at a time. */
export function* decoded(chunks: Iterable<Uint8Array>): Generator<string> {
  let decoder: TextDecoder | undefined;
  for (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    yield decoder.decode(chunk, { stream: true });
  }
}

/** `log` as text, a piece at a time, since a long log would not fit in one string. */
export function* piecesOf(log: string | Uint8Array): Generator<string> {
  if (typeof log !== 'string') return yield* decoded(chunksOf(log));
  for (let at = 0; at < log.length; at += CHUNK) yield log.slice(at, at + CHUNK);
}

/** The lines in `pieces`, with any line ends, trimmed of white space and a byte-order mark. */
export function* linesOf(pieces: Iterable<string>): Generator<string, undefined> {
  let unfinished = '';
  let afterReturn = false;
  for (const piece of pieces) {
    // A CRLF may lie across two pieces.
    const lines = (afterReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
    afterReturn = piece.endsWith('\r');
    lines[0] = unfinished + lines[0];
    if (lines[0].length > LONGEST_LINE) return void (yield TOO_LONG);
    unfinished = lines.pop() as string;
    for (const line of lines) yield line.trim();
  }
  yield unfinished.trim();
}

/** A copy of part of a line that is safe to keep: a slice holds its whole piece in memory. */
export const detached = (text: string): string => JSON.parse(JSON.stringify(text));
