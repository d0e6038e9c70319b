// The text of exported entropy, which docs/specification.md defines. Every version must stay readable.
import { sha256 } from '@noble/hashes/sha2.js';
import { base64 } from '@scure/base';
import { checkTextLength, type InvalidArgument, invalidSecret, refusal } from '../../api/errors.ts';
import { concat, fromLatin1, toLatin1 } from '../../platform/bytes.ts';
import { MAX_TEXT } from '../checks.ts';
import type { ByteGenerator } from '../generators/generator.ts';
import { bytesFrom } from '../generators/supplied.ts';

const MAGIC = 'ORE';
/** `MAGIC` in base64. */
const TEXT_START = 'T1JF';
const VERSION = 1;
const TEXT_LENGTH = 56;
const CHECKSUM_BYTES = 6;

function checksum(body: Uint8Array): Uint8Array {
  return sha256(body).subarray(0, CHECKSUM_BYTES);
}

/** Text that holds a hash of one request, which not even a copy of `generator` gives as output. */
export function exportEntropy(call: string, generator: ByteGenerator): string {
  const request = bytesFrom(call, generator, 32);
  const entropy = sha256(concat(fromLatin1('ocaml-random entropy'), request));
  const body = concat([...fromLatin1(MAGIC), VERSION], entropy);
  return base64.encode(concat(body, checksum(body)));
}

/** The seed in exported text, which may hold white space. Throws `InvalidArgument` and says why. */
export function parseEntropy(call: string, text: unknown): Uint8Array {
  if (typeof text !== 'string') throw invalidSecret(call, 'exported entropy in a string', text);
  checkTextLength(call, text, MAX_TEXT);
  const unreadable = (got: string): InvalidArgument => refusal(call, 'exported entropy', got);

  // `\s` takes a byte-order mark too.
  const compact = text.replace(/\s+/g, '');
  if (!compact.startsWith(TEXT_START))
    throw unreadable(`text that does not start with ${TEXT_START}`);
  if (!/^[\dA-Za-z+/]*={0,2}$/.test(compact)) throw unreadable('text that is not base64');
  const version = /^[^=]{8}/.test(compact) ? base64.decode(compact.slice(0, 8))[3] : VERSION;
  if (version !== VERSION)
    throw unreadable(`format version ${version}, which needs a newer release`);
  if (compact.length !== TEXT_LENGTH || compact.endsWith('=')) {
    throw unreadable(`${compact.replace(/=/g, '').length} characters instead of ${TEXT_LENGTH}`);
  }

  const bytes = base64.decode(compact);
  const body = bytes.subarray(0, -CHECKSUM_BYTES);
  if (toLatin1(checksum(body)) !== toLatin1(bytes.subarray(-CHECKSUM_BYTES))) {
    throw unreadable('damaged text: its checksum is wrong');
  }
  return body;
}
