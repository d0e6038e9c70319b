import { expect, test } from 'vitest';
import { Random4, Random5 } from '../../../compat/index.ts';
import { Random } from '../../../src/index.ts';
import { command, expectFailure, linesPrinted } from '../../support/command.js';
import { times } from '../../support/engines.js';

const firstThree = (state, call, ...args) => times(3, () => String(state[call](...args)));

test.each([
  ['--ocaml 4.14', ['14', '55', '23']],
  ['--ocaml 5.3.0', ['64', '20', '47']],
  ['', ['77', '31', '83']],
])('draw int 100 --seed 42 %s', (engine, lines) => {
  expect(linesPrinted(`draw int 100 --seed 42 -n 3 ${engine}`)).toEqual(lines);
});

test.each([
  ['bits ()', 'bits'],
  ['bits32', 'bits32'],
  ['bits64', 'bits64'],
  ['nativebits', 'nativebits'],
  ['Random.bool', 'bool'],
  ['Random.State.int 0xff', 'int', 255],
  ['full_int 4_000_000_000_000_000_001', 'fullInt', 4_000_000_000_000_000_001n],
  ['fullInt 5000000000', 'fullInt', 5e9],
  ['int_in_range -5 5', 'intInRange', -5, 5],
  ['intInRange (-9) 4611686018427387903', 'intInRange', -9n, 2n ** 62n - 1n],
  ['int32 1000l', 'int32', 1000],
  ['int32_in_range -2147483648 -1', 'int32InRange', -(2 ** 31), -1],
  ['int64 9223372036854775807L', 'int64', 2n ** 63n - 1n],
  ['int64InRange -9223372036854775808 0', 'int64InRange', -(2n ** 63n), 0n],
  ['nativeint 10n', 'nativeint', 10],
  ['nativeint_in_range -3 3', 'nativeintInRange', -3, 3],
  ['int_in_range -1_000 1_000', 'intInRange', -1000, 1000],
  ['int64_in_range -5L -0x2L', 'int64InRange', -5, -2],
  ['int_in_range -0x10 -0b1', 'intInRange', -16, -1],
  ['int32_in_range 0xFFFFFFF0l 0o7l', 'int32InRange', -16, 7],
  ['int_in_range 0x7FFFFFFFFFFFFFFF 0', 'intInRange', -1, 0],
  ['float -1.', 'float', -1],
  ['float 1_0._5', 'float', 10.5],
  ['float 0x1p3', 'float', 8],
  ['float -0x1.999999999999ap-4', 'float', -0.1],
  ['float 0x1p-1074', 'float', 5e-324],
  ['float', 'float'],
  ['float 2.', 'float', 2],
  ['float -2.5e3', 'float', -2500],
])('draw %s', (line, ...call) => {
  expect(linesPrinted(`draw ${line} --ocaml 5.3 --seed -1,2,3 -n 3`)).toEqual(
    firstThree(Random5.State.make([-1, 2, 3]), ...call),
  );
});

test.each([
  ['[|1; 2|]', [1, 2]],
  ['[|1;2;3;|]', [1, 2, 3]],
  ['[1,000]', [1, 0]],
  ['-0x10', -16],
  ['0.5', 0.5],
  ['1.50', 1.5],
  ['2.0,-.50', [2, -0.5]],
  ['2024-01-01', '2024-01-01'],
  ['1.2.3', '1.2.3'],
  ['18446744073709551615', 2n ** 64n - 1n],
  ['[]', []],
  ['4611686018427387903', 2n ** 62n - 1n],
  ['level one', 'level one'],
])('--seed %s', (text, seed) => {
  expect(linesPrinted('draw bits -n 3 --seed', text)).toEqual(
    firstThree(Random.State.make(seed), 'bits'),
  );
});

test('without a seed, OCaml starts from its fixed one and Random from the system', () => {
  expect(linesPrinted('draw bits -n 3 --ocaml 4.14')).toEqual(
    firstThree(Random4.State.make(27182818), 'bits'),
  );
  expect(linesPrinted('draw bits64')).not.toEqual(linesPrinted('draw bits64'));
});

test('--histogram counts the same draws', () => {
  const rolls = linesPrinted('draw int_in_range 1 6 --seed 1 -n 600');
  const rows = linesPrinted('draw int_in_range 1 6 --seed 1 -n 600 --histogram');
  expect(rows.map((row) => row.match(/^(\d) +(\d+) +█+$/).slice(1))).toEqual(
    times(6, (i) => [`${i + 1}`, `${rolls.filter((roll) => roll === `${i + 1}`).length}`]),
  );
});

test.each([
  ['bool', 2],
  ['int 1', 1],
  ['int 41', 14],
  ['bits64', 20],
  ['float -3', 20],
  ['float 0', 1],
])('the histogram of %s has %d rows, which hold every draw', (call, count) => {
  const rows = linesPrinted(`draw ${call} --seed 1 --histogram`);
  expect(rows).toHaveLength(count);
  expect(rows.reduce((sum, row) => sum + Number(row.match(/(\d+) {2}█+$/)[1]), 0)).toBe(10_000);
  expect(Math.max(...rows.map((row) => row.length))).toBeLessThan(80);
});

test.each([21, 23, 41, 100, 101, 2001])('the histogram of int %d is flat', (bound) => {
  const rows = linesPrinted(`draw int ${bound} --seed 1 --histogram -n 100000`);
  const bars = rows.map((row) => row.match(/█+/)[0].length);
  expect(Math.min(...bars) / Math.max(...bars)).toBeGreaterThan(0.9);
});

test.each([
  ['draw', "missing required argument 'call'"],
  ['draw gaussian', 'expected one of bits'],
  ['draw int', 'expected a bound, got none'],
  ['draw bool 1', 'expected no arguments'],
  ['draw int 0 -n 0', 'Random.int: '],
  ['draw int 2.5', 'expected an integer'],
  ['draw float 1,5', 'expected a finite number'],
  ['draw int_in_range 5 4 --histogram', 'min <= max'],
  ['draw int 6 --ocaml 5', 'ambiguous'],
  ['draw int 6 --ocaml 4.14 --seed hello', '--seed: expected an integer'],
  ['draw int 6 --seed 1,,2', '--seed: expected an integer'],
  ['draw int 6 --seed 0.5 --ocaml 5.3', '--seed: expected an integer'],
  ['draw int 6 -n -1', '-n: expected a whole number'],
])('%s is wrong use', (line, why) => {
  expectFailure(command(line), 2, why);
});
