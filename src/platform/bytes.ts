/** Bytes on an `ArrayBuffer`, as WebCrypto takes them. TypeScript before 5.7 has no name for that. */
export type Bytes = ReturnType<typeof Uint8Array.of>;

/** The class of a typed array, such as `'Int32Array'`, also of one from another realm. */
export function typedArrayName(value: unknown): string | undefined {
  const name = ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag];
  return name && (value as Uint8Array).BYTES_PER_ELEMENT ? name : undefined;
}

/** Whether `value` is a `Uint8Array`, which a Node `Buffer` is too. */
export function isBytes(value: unknown): value is Uint8Array {
  return typedArrayName(value) === 'Uint8Array';
}

/** `bytes` as this realm's class, on the same memory. Libraries refuse a `Buffer` from outside jsdom. */
export function inThisRealm(bytes: Uint8Array): Uint8Array {
  const view: ArrayBufferView = bytes;
  return view instanceof Uint8Array
    ? view
    : new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

// These two copy by arithmetic. Asking a small array for its `buffer` would move it off the heap,
// which costs more than all the rest of making a state.

/** `words` as 4 bytes each, little-endian. */
export function toBytes(words: Int32Array): Uint8Array {
  const bytes = new Uint8Array(4 * words.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = words[i >> 2] >> (8 * (i & 3));
  return bytes;
}

/** The whole little-endian words in `bytes`. */
export function toWords(bytes: Uint8Array): Int32Array {
  const words = new Int32Array(bytes.length >> 2);
  for (let i = 0; i < 4 * words.length; i++) words[i >> 2] |= bytes[i] << (8 * (i & 3));
  return words;
}

/** `first` followed by `second`, in a new array. */
export function concat(first: ArrayLike<number>, second: ArrayLike<number>): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** Zeroes a short array, in a fraction of the time that a call of `fill` takes. */
export function wipe(array: Uint8Array | Int32Array): void {
  for (let i = 0; i < array.length; i++) array[i] = 0;
}

/** The bytes of a string that has one character per byte. */
export function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** A string with one character for each of at most a few thousand bytes. */
export function toLatin1(bytes: Uint8Array): string {
  return Reflect.apply(String.fromCharCode, null, bytes);
}

/** `bytes` in lower-case hex. A library's codec would add 1.4 kB to every engine's bundle. */
export function toHex(bytes: Uint8Array): string {
  let hex = '';
  for (const byte of bytes) hex += (byte + 0x100).toString(16).slice(1);
  return hex;
}

/** The bytes of `hex`, which must be pairs of hex digits. */
export function fromHex(hex: string): Bytes {
  return new Uint8Array(hex.length / 2).map((_, i) => +`0x${hex.slice(2 * i, 2 * i + 2)}`);
}

/** UTF-8 without `TextEncoder`, which some engines lack. A lone surrogate counts as U+FFFD. */
export function toUtf8(text: string): Uint8Array {
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    let code = text.codePointAt(i) as number;
    if (code > 0xffff) i++;
    else if (code >= 0xd800 && code < 0xe000) code = 0xfffd;
    let following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[length++] = following ? (0xff80 >> following) | (code >> (6 * following)) : code;
    while (following--) bytes[length++] = 0x80 | ((code >> (6 * following)) & 0x3f);
  }
  return bytes.subarray(0, length);
}

/** Throws an `Error` on a big-endian host, where viewing bytes as words would give other numbers. */
export function requireLittleEndian(): void {
  if (!littleEndian) throw new Error('Random: big-endian hosts are not supported');
}

const littleEndian: boolean = /* @__PURE__ */ (() =>
  new Uint8Array(Int32Array.of(1).buffer)[0] === 1)();
