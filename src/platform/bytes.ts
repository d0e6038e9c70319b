/** The class of a typed array, such as `'Int32Array'`, also of one from another realm. */
export function typedArrayName(value: unknown): string | undefined {
  const name = ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag];
  return name && (value as Uint8Array).BYTES_PER_ELEMENT ? name : undefined;
}

/** Whether `value` is a `Uint8Array`, which a Node `Buffer` is too. */
export function isBytes(value: unknown): value is Uint8Array {
  return typedArrayName(value) === 'Uint8Array';
}

/** The memory of `view` as bytes; not a copy. */
export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** A copy of `bytes`, whose length is a multiple of 4, as 32-bit words. */
export function toWords(bytes: Uint8Array): Int32Array {
  return new Int32Array(new Uint8Array(bytes).buffer);
}

/** `first` followed by `second`, in a new array. */
export function concat(first: ArrayLike<number>, second: ArrayLike<number>): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** The bytes of a string that has one character per byte. */
export function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** A string with one character for each of at most a few thousand bytes. */
export function toLatin1(bytes: Uint8Array): string {
  return String.fromCharCode.apply(null, bytes as unknown as number[]);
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

const littleEndian: boolean = /* @__PURE__ */ (() => toWords(Uint8Array.of(1, 0, 0, 0))[0] === 1)();
