// Writes AES-256 (FIPS 197) in counter mode as bitsliced WebAssembly SIMD.
//
// A batch is 128 blocks. A *plane* is a vector with one bit of each block, and a *cell* is the eight
// planes of one of the state's 16 bytes, lowest bit first. SubBytes is then a circuit on a cell,
// ShiftRows only a choice of address, and MixColumns a sum of planes. No branch or address depends
// on the key or the data. src/fortuna/aes/bitsliced.ts drives it.
import {
  BATCH,
  CELL,
  KEY_CELLS,
  ROUND_KEYS,
  SHIFTED,
  STATE,
  ZERO_CELL,
} from '../../src/fortuna/aes/layout.ts';
import { add, func, load, op, repeat, set, store, times, type Value, xor } from '../wasm-text.ts';
import { S_BOX } from './s-box.ts';

const PLANE = 16;
const COLUMN = 4 * CELL;

const names = (letter: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => letter + i);

/** Makes a cell at `to` of each byte from `from` up to `end`, as if every block had that byte. */
const SPREAD = func(
  'spread',
  { exported: true, parameters: ['from', 'end', 'to'], vectors: ['bits'] },
  repeat(
    'from',
    1,
    'end',
    set('bits', op('v128.load8_splat', 'from')),
    times(8, (bit) =>
      store('to', PLANE * bit, op('i32x4.shr_s', op('i32x4.shl', 'bits', 31 - bit), 31)),
    ),
    set('to', add('to', CELL)),
  ),
);

const isShared = (wire: string): boolean =>
  [...S_BOX.values()].filter(({ inputs }) => inputs.includes(wire)).length +
    Number(wire.startsWith('s')) >
  1;

/** The code of `wire`. One that is used again is kept in a local, and named in `kept`. */
function wireCode(wire: string, kept: Set<string>): string {
  if (kept.has(wire)) return wire;
  const gate = S_BOX.get(wire);
  const offset = PLANE * (7 - Number(wire[1]));
  const value = gate
    ? op(`v128.${gate.operation}`, ...gate.inputs.map((input) => wireCode(input, kept)))
    : xor(load('from', offset), load('key', offset));
  if (!isShared(wire)) return value;
  kept.add(wire);
  return op(`local.tee $${wire}`, value);
}

/**
 * AddRoundKey, SubBytes and ShiftRows on the cells at offsets `at` up to `end` of the state `cells`.
 * Byte i of a block moves to 13i mod 16.
 */
function substitute(): string {
  const kept = new Set<string>();
  // Up to the inverse, the paper's order spills the fewest registers. The rest is made as it is needed.
  const wires = [...S_BOX.keys()];
  const early = wires.slice(0, wires.indexOf('t41')).filter(isShared);
  const circuit =
    early.map((wire) => op('drop', wireCode(wire, kept))).join('\n') +
    times(8, (bit) => store('to', PLANE * (7 - bit), wireCode(`s${bit}`, kept)));
  return func(
    'substitute',
    {
      exported: true,
      parameters: ['cells', 'keys', 'shifted', 'at', 'end'],
      integers: ['from', 'key', 'to'],
      vectors: [...kept],
    },
    repeat(
      'at',
      CELL,
      'end',
      set('from', add('cells', 'at')),
      set('key', add('keys', 'at')),
      set('to', add('shifted', op('i32.and', op('i32.mul', 'at', 13), BATCH - 1))),
      circuit,
    ),
  );
}

/**
 * MixColumns from `shifted` into the state, up to offset `end`. With t(r) = a(r) + a(r + 1), row r
 * becomes 2t(r) + a(r + 1) + t(r + 2). Doubling moves each plane up, and adds the top one at 0x1b.
 */
function mix(): string {
  const input = (row: number, bit: number): string =>
    load('shifted', CELL * (row % 4) + PLANE * bit);
  // The sums of the top bit stay in `top`; the others take turns in `even` and `odd`.
  const sum = (row: number, bit: number): string =>
    (bit === 7 ? 'top' : bit % 2 ? 'odd' : 'even') + (row % 4);
  const sums = (bit: number): string =>
    times(4, (row) => set(sum(row, bit), xor(input(row, bit), input(row + 1, bit))));
  const output = (row: number, bit: number): string => {
    const doubled = [
      ...(bit > 0 ? [sum(row, bit - 1)] : []),
      ...((0x1b >> bit) & 1 ? [sum(row, 7)] : []),
    ];
    return store(
      'at',
      STATE + CELL * row + PLANE * bit,
      xor(input(row + 1, bit), sum(row + 2, bit), ...doubled),
    );
  };
  return func(
    'mix',
    {
      parameters: ['shifted', 'end'],
      integers: ['at'],
      vectors: ['top', 'even', 'odd'].flatMap((name) => names(name, 4)),
    },
    repeat(
      'at',
      COLUMN,
      'end',
      sums(7),
      times(8, (bit) => (bit < 7 ? sums(bit) : '') + times(4, (row) => output(row, bit))),
      set('shifted', add('shifted', COLUMN)),
    ),
  );
}

/**
 * One of three steps that turn each cell's planes into bytes. It swaps the bits of `mask` in a plane
 * with those `shift` places higher in the plane that stands `shift` before it.
 */
const SWAP_BITS = func(
  'swapBits',
  { parameters: ['cells', 'shift', 'mask'], integers: ['at', 'low', 'high'], vectors: ['moved'] },
  repeat(
    'at',
    PLANE,
    BATCH / 2,
    // Counts through the planes whose number lacks the bit `shift`.
    set('low', add(add('cells', 'at'), op('i32.and', 'at', op('i32.mul', 'shift', -PLANE)))),
    set('high', add('low', op('i32.mul', 'shift', PLANE))),
    set(
      'moved',
      op(
        'v128.and',
        xor(op('i32x4.shr_u', load('low', 0), 'shift'), load('high', 0)),
        op('i8x16.splat', 'mask'),
      ),
    ),
    store('high', 0, xor(load('high', 0), 'moved')),
    store('low', 0, xor(load('low', 0), op('i32x4.shl', 'moved', 'shift'))),
  ),
);

/** Interleaves the bytes of a batch's two halves, and adds the vector at `key`. Four of these transpose. */
const INTERLEAVE = func(
  'interleave',
  { parameters: ['from', 'to', 'key'], integers: ['end'] },
  set('end', add('from', BATCH / 2)),
  repeat(
    'from',
    PLANE,
    'end',
    times(2, (half) => {
      const lanes = Array.from({ length: 16 }, (_, i) => 8 * half + (i >> 1) + 16 * (i & 1));
      const bytes = op(
        `i8x16.shuffle ${lanes.join(' ')}`,
        load('from', 0),
        load('from', BATCH / 2),
      );
      return store('to', PLANE * half, xor(bytes, load('key', 0)));
    }),
    set('to', add('to', 2 * PLANE)),
  ),
);

const call = (name: string, ...values: Value[]): string => op(`call $${name}`, ...values);
const ifFresh = (all: number, part: number): string => op('select', all, part, 'fresh');

/**
 * Encrypts the counters in the state into `to`. Unless `fresh`, they differ from the last batch's only
 * in bytes 14 and 15. Those reach just two columns in round 1, so the rest of two rounds is kept.
 */
const ENCRYPT = func(
  'encrypt',
  { exported: true, parameters: ['to', 'fresh'], integers: ['keys'] },
  call('substitute', STATE, KEY_CELLS, SHIFTED, ifFresh(0, 14 * CELL), BATCH),
  call('mix', SHIFTED, ifFresh(BATCH, 2 * COLUMN)),
  call('substitute', STATE, KEY_CELLS + BATCH, SHIFTED + BATCH, 0, ifFresh(BATCH, 2 * COLUMN)),
  call('mix', SHIFTED + BATCH, BATCH),
  set('keys', KEY_CELLS + 2 * BATCH),
  repeat(
    'keys',
    BATCH,
    KEY_CELLS + 13 * BATCH,
    call('substitute', STATE, 'keys', SHIFTED + 2 * BATCH, 0, BATCH),
    call('mix', SHIFTED + 2 * BATCH, BATCH),
  ),
  call('substitute', STATE, 'keys', 'to', 0, BATCH),
  times(3, (step) => call('swapBits', 'to', 1 << step, [0x55, 0x33, 0x0f][step])),
  call('interleave', 'to', STATE, ZERO_CELL),
  call('interleave', STATE, 'to', ZERO_CELL),
  call('interleave', 'to', STATE, ZERO_CELL),
  call('interleave', STATE, 'to', ROUND_KEYS + 14 * 16),
);

/** The kernel's text. Two pages hold the longest keystream. */
export const AES_KERNEL = `(module (memory (export "memory") 2)
  ${[SPREAD, substitute(), mix(), SWAP_BITS, INTERLEAVE, ENCRYPT].join('\n')})`;
