// Threefry-4x32-20 on four counters at once. Vector xi holds word i of each, and src/streams/threefry.ts is the same on one.
import { KERNEL_OUTPUT } from '../src/streams/threefry.ts';
import { add, func, op, repeat, set, store, times, type Value, xor } from './wasm-text.ts';

/** The two rotations of each round, which repeat after eight. */
const ROTATIONS: [p: number, q: number][] = [
  [10, 26],
  [11, 21],
  [13, 27],
  [23, 5],
  [6, 20],
  [17, 11],
  [25, 10],
  [18, 20],
];

const splat = (value: Value): string => op('i32x4.splat', value);
const sum = (a: Value, b: Value): string => op('i32x4.add', a, b);
const keyWord = (index: number): string => op('v128.load32_splat', 4 * index);

/** Words of `a` (0 to 3) and of `b` (4 to 7). */
function pick(words: number[], a: Value, b: Value): string {
  const bytes = words.flatMap((word) => [0, 1, 2, 3].map((byte) => 4 * word + byte));
  return op(`i8x16.shuffle ${bytes.join(' ')}`, a, b);
}

function mix(i: number, j: number, by: number): string {
  const [xi, xj] = [`x${i}`, `x${j}`];
  const rotated = op('v128.or', op('i32x4.shl', xj, by), op('i32x4.shr_u', xj, 32 - by));
  return set(xi, sum(xi, xj)) + set(xj, xor(rotated, xi));
}

function round(index: number): string {
  const [p, q] = ROTATIONS[index % 8];
  return index % 2 === 0 ? mix(0, 1, p) + mix(2, 3, q) : mix(0, 3, p) + mix(2, 1, q);
}

function addKey(group: number): string {
  return (
    times(4, (i) => set(`x${i}`, sum(`x${i}`, keyWord(group + i)))) +
    set('x3', sum('x3', splat(group)))
  );
}

/** Writes the four words of the counter in `lane` side by side. */
function storeBlock(lane: number): string {
  const pair = (a: string, b: string): string => pick([lane, 4 + lane, lane, 4 + lane], a, b);
  return store(
    'at',
    KERNEL_OUTPUT + 16 * lane,
    pick([0, 1, 4, 5], pair('x0', 'x1'), pair('x2', 'x3')),
  );
}

/** `run(n, a, b, c, bytes)` writes that many bytes, a multiple of 64, for the counters from (n, a, b, c) on. */
export const THREEFRY_KERNEL: string = `(module (memory (export "memory") 1) ${func(
  'run',
  {
    exported: true,
    parameters: ['n', 'a', 'b', 'c', 'bytes'],
    integers: ['at'],
    vectors: ['x0', 'x1', 'x2', 'x3'],
  },
  repeat(
    'at',
    64,
    'bytes',
    set('x0', sum(splat('n'), '(v128.const i32x4 0 1 2 3)')),
    ...['a', 'b', 'c'].map((coordinate, i) => set(`x${i + 1}`, splat(coordinate))),
    addKey(0),
    times(5, (group) => times(4, (i) => round(4 * group + i)) + addKey(group + 1)),
    times(4, storeBlock),
    set('n', add('n', 4)),
  ),
)})`;
