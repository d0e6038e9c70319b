// The seeds of `Random` as docs/specification.md defines them, for the plain model.

/** `values` as 8 little-endian bytes each. */
export const le64 = (values) => Buffer.from(BigInt64Array.from(values, BigInt).buffer);

const isFraction = (item) => typeof item === 'number' && !Number.isInteger(item);

function noteOn(item, index) {
  if (typeof item === 'string') {
    const units = Buffer.from(item, 'utf16le');
    return [index, item.length, ...Array.from(item.split(''), (_, i) => units.readUInt16LE(2 * i))];
  }
  if (isFraction(item)) {
    const double = Buffer.alloc(8);
    double.writeDoubleLE(item);
    return [index, -1, double.readInt32LE(0), double.readInt32LE(4)];
  }
  return item >= 2n ** 63n ? [index, -2] : [];
}

/** The tag byte and the payload of `seed`: text, bytes or an array. */
export function taggedPayload(seed) {
  const tagged = (tag, payload) => Buffer.concat([Buffer.of(tag), payload]);
  if (typeof seed === 'string') return tagged(2, Buffer.from(seed, 'utf8'));
  if (seed instanceof Uint8Array) return tagged(3, seed);
  const notes = seed.flatMap(noteOn);
  if (notes.length === 0) return tagged(1, le64(seed));
  const integers = seed.map((item) => (typeof item === 'string' || isFraction(item) ? 0 : item));
  return tagged(5, le64([...integers, ...notes, seed.length]));
}
