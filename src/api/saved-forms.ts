import { fromHex, fromLatin1, isBytes, toLatin1 } from '../platform/bytes.ts';
import type { SavableSource } from '../rules/source.ts';
import type { Engine } from './engine.ts';
import { checkTextLength, type InvalidArgument, invalidSecret, refusal } from './errors.ts';

/** Far more than a saved state has, even mangled, or as JSON with white space around it. */
const LONGEST_BINARY = 4096;
const LONGEST_JSON = 0x100000;

/** The names of the program's engines, by their prefix. */
const readers: Map<string, string> = /* @__PURE__ */ new Map();

/** Lets an error name `engine` as the one that reads its saved form. */
export function introduce({ name, prefix }: Engine): void {
  const others = readers.get(prefix);
  readers.set(prefix, others ? `${name} or ${others}` : name);
}

/** The error for a saved state. `got` never quotes one, since it may be a secret. */
function unreadable(call: string, engine: Engine, rest: string, got: string): InvalidArgument {
  return refusal(call, `"${engine.prefix}" and ${rest}`, got);
}

/** What follows the engine's prefix in `text`. */
function afterPrefix(call: string, engine: Engine, rest: string, text: string): string {
  if (text.startsWith(engine.prefix)) return text.slice(engine.prefix.length);
  const [prefix] = /^[a-z]{3,9}\d:/.exec(text) ?? [];
  let got = 'no prefix';
  if (prefix)
    got = `a state of ${readers.get(prefix) ?? 'another engine (see ocaml-random/compat)'}`;
  if (/^["[{]/.test(text)) got = 'JSON text: use JSON.parse first';
  if (text.startsWith('\x84\x95\xa6')) got = 'marshalled bytes: use fromMarshal';
  throw unreadable(call, engine, rest, got);
}

function countOf(length: number, expected: number): string {
  return `${length}: ${length < expected ? 'cut short' : 'too long'}`;
}

/** The source for a binary form. Throws `InvalidArgument` and says what is wrong with it. */
export function readBinary(engine: Engine, saved: unknown): SavableSource {
  const call = 'Random.State.of_binary_string';
  if (typeof saved !== 'string' && !isBytes(saved)) {
    throw invalidSecret(call, 'a string or a Uint8Array', saved);
  }
  checkTextLength(call, saved, LONGEST_BINARY);
  const text = isBytes(saved) ? toLatin1(saved) : saved;

  const { size } = engine;
  const rest = `${size} bytes`;
  const body = afterPrefix(call, engine, rest, text);
  const notBytes = /[\u0100-\uffff]/.test(body);
  if (body.length === size && !notBytes) return engine.load(call, fromLatin1(body));

  if (/^[\da-f]+\s*$/i.test(body) && body.length > size)
    throw unreadable(call, engine, rest, 'hex: use fromJSON');

  // Decoding bytes as UTF-8 leaves U+FFFD behind; encoding them doubles each one over 127.
  const mangled =
    notBytes ||
    body.includes('\xef\xbf\xbd') ||
    body.replace(/[\xc2\xc3][\x80-\xbf]/g, '.').length === size;
  const got = mangled
    ? 'a state mangled by UTF-8: store it as latin1, or use toJSON'
    : countOf(body.length, size);
  throw unreadable(call, engine, rest, got);
}

/** The source for a JSON form. Throws `InvalidArgument` and says what is wrong with it. */
export function readJSON(engine: Engine, saved: unknown): SavableSource {
  const call = 'Random.State.fromJSON';
  if (typeof saved !== 'string') throw invalidSecret(call, 'a string', saved);
  checkTextLength(call, saved, LONGEST_JSON);

  const digits = 2 * engine.size;
  const rest = `${digits} hex digits`;
  // `trim` takes a byte-order mark too.
  const hex = afterPrefix(call, engine, rest, saved.trim().toLowerCase());
  const stray = /[^\da-f]/.test(hex);
  if (stray || hex.length !== digits) {
    throw unreadable(call, engine, rest, stray ? 'other characters' : countOf(hex.length, digits));
  }
  return engine.load(call, fromHex(hex));
}
