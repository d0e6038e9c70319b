import { encodingOf } from '../../../src/platform/text-files.ts';

const CHUNK = 0x100000;

/** `log` as text, a piece at a time, since a long log would not fit in one string. */
function* piecesOf(log: string | Uint8Array): Generator<string> {
  if (typeof log === 'string') {
    for (let at = 0; at < log.length; at += CHUNK) yield log.slice(at, at + CHUNK);
    return;
  }
  const decoder = new TextDecoder(encodingOf(log));
  for (let at = 0; at < log.length; at += CHUNK) {
    yield decoder.decode(log.subarray(at, at + CHUNK), { stream: true });
  }
}

/** The lines of `log`, with any line ends, trimmed of white space and a byte-order mark. */
export function* linesOf(log: string | Uint8Array): Generator<string, undefined> {
  let unfinished = '';
  let afterReturn = false;
  for (const piece of piecesOf(log)) {
    // A CRLF may lie across two pieces.
    const lines = (afterReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
    afterReturn = piece.endsWith('\r');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    for (const line of lines) yield line.trim();
  }
  yield unfinished.trim();
}
