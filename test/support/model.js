// docs/specification.md written the plain way: exact BigInt arithmetic, no buffers, OpenSSL's primitives.
// It shares no code with the library, whose fast paths are compared with it.
import { createCipheriv, createHash } from 'node:crypto';
import { le64, taggedPayload } from './model-seeds.js';

const low = (bits, x) => BigInt.asUintN(bits, x);
const signed = (bits, x) => BigInt.asIntN(bits, x);
const hash = (name, ...parts) => createHash(name).update(Buffer.concat(parts)).digest();

const seededFortuna = (payload) =>
  fortuna(hash('sha256', hash('sha256', Buffer.alloc(32), payload)), 1n, 0);

function fortuna(key, counter, taken) {
  let request;
  const iv = () => Buffer.from(low(128, counter).toString(16).padStart(32, '0'), 'hex');
  function narrow() {
    request ??= createCipheriv('aes-256-ctr', key, iv()).update(Buffer.alloc(65568));
    const word = BigInt(request.readUInt32LE(4 * taken));
    if (++taken === 16384) {
      [key, counter, taken, request] = [request.subarray(65536), counter + 4098n, 0, undefined];
    }
    return word;
  }
  const wide = () => narrow() + (narrow() << 32n);
  return {
    narrow,
    wide,
    bool: () => narrow() >> 31n === 1n,
    save: () => `fortuna1:${Buffer.from([...key, ...iv(), taken, taken >> 8]).toString('hex')}`,
    child: () => seededFortuna(Buffer.from([4, ...le64([wide(), wide(), wide(), wide()])])),
  };
}

function lxm([a, s, x0, x1]) {
  [a, x0, x1] = [a | 1n, x0 || 1n, x1 || 2n];
  const rotate = (x, k) => low(64, (x << k) | (x >> (64n - k)));
  const mix = (z) => low(64, (z ^ (z >> 32n)) * 0xdaba0b6eb09322e3n);
  function wide() {
    const z = mix(mix(low(64, s + x0)));
    const t = x0 ^ x1;
    s = low(64, s * 0xd1342543de82ef95n + a);
    [x0, x1] = [rotate(x0, 24n) ^ t ^ low(64, t << 16n), rotate(t, 37n)];
    return z ^ (z >> 32n);
  }
  return {
    wide,
    narrow: () => low(32, wide()),
    bool: () => wide() >> 63n === 1n,
    save: () => `lxm1:${le64([a, s, x0, x1]).toString('hex')}`,
    child: () => lxm([wide(), wide(), wide(), wide()]),
  };
}

function seededCells(seed, mixed) {
  const items = seed.length ? seed : [0n];
  const cells = Uint32Array.from({ length: 55 }, (_, j) => j);
  let digest = Buffer.from('x');
  for (let i = 0; i <= 54 + Math.max(55, items.length); i++) {
    digest = hash('md5', digest, Buffer.from(`${items[i % items.length]}`));
    cells[i % 55] ^= mixed
      ? digest.readUInt32LE() % 2 ** 30
      : digest.readUIntLE(0, 3) ^ (digest[3] << 22);
  }
  return cells;
}

function laggedFibonacci(cells, index, mixed) {
  return {
    draw() {
      index = (index + 1) % 55;
      const cell = mixed ? cells[index] ^ (cells[index] >> 25) : cells[index];
      cells[index] = (cells[(index + 24) % 55] + cell) % 2 ** 30;
      return BigInt(cells[index]);
    },
    save: () =>
      `lfsr${mixed ? 2 : 1}:${Buffer.from([...Buffer.from(cells.buffer), index]).toString('hex')}`,
  };
}

function below(draw, bits, n) {
  for (;;) {
    const r = low(bits, draw());
    if (r - (r % n) <= 2n ** BigInt(bits) - n) return r % n;
  }
}

/** A range of `width` signed bits: `reduce` if its span fits in one bit fewer, else `candidate`. */
const range = (width, reduce, candidate) => (min, max) => {
  if (max - min + 1n < 2n ** BigInt(width - 1))
    return min + below(reduce, width - 1, max - min + 1n);
  for (;;) {
    const value = candidate();
    if (value >= min && value <= max) return value;
  }
};

/** The calls, from the raw draws that each set of rules names. */
function calls(source, raw) {
  const fits = (bits, ...ends) => ends.every((end) => signed(bits, end) === end);
  const ranges = {
    31: range(31, raw.bits, raw.signed31),
    32: range(32, raw.range32, () => signed(32, raw.range32())),
    63: range(63, raw.bits64, () => signed(63, raw.bits64())),
  };
  return {
    ...raw,
    int: (n) => below(raw.bits, 30, n),
    fullInt(n) {
      if (n < 2n ** 30n) return below(raw.bits, 30, n);
      return n < 2n ** 31n && raw.full31 ? below(raw.full31, 31, n) : below(raw.full62, 62, n);
    },
    intInRange: (min, max) => ranges[[31, 32, 63].find((bits) => fits(bits, min, max))](min, max),
    int32: (n) => below(raw.sized31, 31, n),
    int64: (n) => below(raw.sized63, 63, n),
    int32InRange: range(32, raw.sized31, raw.bits32),
    int64InRange: range(64, raw.sized63, raw.bits64),
    toJSON: source.save,
    split: () => source.child().save(),
  };
}

/** The calls of the modern rules on `source`. */
export function modern(source, early) {
  const { narrow, wide, bool } = source;
  function float() {
    const m = wide() >> 11n;
    return m === 0n ? float() : Number(m) / 2 ** 53;
  }
  return calls(source, {
    bits: () => low(30, narrow()),
    bits32: () => signed(32, narrow()),
    bits64: () => signed(64, wide()),
    signed31: () => signed(31, narrow()),
    range32: narrow,
    full31: early ? undefined : narrow,
    full62: wide,
    sized31: () => narrow() >> 1n,
    sized63: () => wide() >> 1n,
    bool,
    float,
  });
}

/** The calls of the classic rules on `source`. */
export function classic(source, early) {
  const b = source.draw;
  const bits32 = () => signed(32, (b() >> 14n) + ((b() >> 14n) << 16n));
  const bits64 = () => signed(64, (b() >> 9n) + ((b() >> 9n) << 21n) + ((b() >> 8n) << 42n));
  const fold = (sum) => (sum + Number(b())) / 2 ** 30;
  return calls(source, {
    bits: b,
    bits32,
    bits64,
    signed31: bits32,
    range32: bits64,
    full31: () => (b() >> 15n) + ((b() >> 14n) << 15n),
    full62: () => (b() >> 10n) + ((b() >> 9n) << 20n) + ((b() >> 9n) << 41n),
    sized31: () => b() + (low(1, b()) << 30n),
    sized63: () => b() + (b() << 30n) + (low(3, b()) << 60n),
    bool: () => b() % 2n === 0n,
    float: () => (early ? fold(fold(fold(0))) : fold(fold(0))),
  });
}

const lxmModel = (name, bytes) =>
  modern(lxm([0, 8, 16, 24].map((at) => bytes.readBigUInt64LE(at))), name === 'Random5_0');

const classicModel = (name, cells, index) =>
  classic(laggedFibonacci(cells, index, name !== 'Random3'), name !== 'Random4');

/** The model of engine `name`, seeded with an array of bigints, or for `Random` any seed. Its integers are all bigints. */
export function model(name, seed) {
  if (name === 'Random') return modern(seededFortuna(taggedPayload(seed)), false);
  if (!name.startsWith('Random5'))
    return classicModel(name, seededCells(seed, name !== 'Random3'), 0);
  return lxmModel(name, Buffer.concat([1, 2].map((n) => hash('md5', le64(seed), Buffer.of(n)))));
}

/** The model of engine `name` in the state whose JSON is `saved`. */
export function loadedModel(name, saved) {
  const body = Buffer.from(saved.split(':')[1], 'hex');
  if (name.startsWith('Random5')) return lxmModel(name, body);
  if (name === 'Random') {
    const counter = BigInt(`0x${body.toString('hex', 32, 48)}`);
    return modern(fortuna(body.subarray(0, 32), counter, body.readUInt16LE(48)), false);
  }
  const cells = Uint32Array.from({ length: 55 }, (_, i) => body.readUInt32LE(4 * i) % 2 ** 30);
  return classicModel(name, cells, body[220]);
}
