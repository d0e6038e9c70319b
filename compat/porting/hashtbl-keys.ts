// Compares keys by content, as OCaml does, through a value that a `Map` can hold.
import { refusal } from '../../src/api/errors.ts';
import { isBytes, toLatin1, toUtf8 } from '../../src/platform/bytes.ts';
import { integerOf, isTuple, unhashable } from './hash.ts';

/** Where a key is taken to hold itself. */
const MOST_VALUES = 0x100000;
/** What `toLatin1` takes at once. */
const PIECE = 4096;

function textOfBytes(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE) text += toLatin1(bytes.subarray(at, at + PIECE));
  return text;
}

function textOfLeaf(call: string, leaf: unknown): string {
  if (typeof leaf === 'string' || isBytes(leaf)) {
    const isAscii = typeof leaf === 'string' && !/[\u0080-\uffff]/.test(leaf);
    const bytes = isAscii ? leaf : textOfBytes(isBytes(leaf) ? leaf : toUtf8(leaf));
    return `${bytes.length}"${bytes}`;
  }
  const integer = integerOf(leaf);
  if (integer === undefined) throw unhashable(call, 'a key', leaf);
  return `${integer}`;
}

/** Text that two keys share exactly if OCaml finds them equal. Throws `InvalidArgument` for a bad key. */
export function contentOf(call: string, key: unknown): string {
  // A queue, since a list nests as deep as it is long.
  const queue = [key];
  const parts: string[] = [];
  for (const next of queue) {
    if (!isTuple(next)) {
      parts.push(textOfLeaf(call, next));
      continue;
    }
    if (queue.length + next.length > MOST_VALUES) {
      throw refusal(call, 'a key of at most 2^20 values', 'more, or one that holds itself');
    }
    parts.push(`[${next.length}`);
    for (const item of next) queue.push(item);
  }
  return parts.join();
}
