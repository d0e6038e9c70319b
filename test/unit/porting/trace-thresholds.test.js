// Each count at which `traced` changes its mind: one below it, at it, and one above it.
import { expect, test } from 'vitest';
import { Random5 } from '../../../compat/index.ts';
import { toMarshal, traced } from '../../../compat/porting/index.ts';
import { hasOneOutcome } from '../../../compat/porting/trace/calls.ts';
import { CallGraph } from '../../../compat/porting/trace/course/call-graph.ts';
import { isPortsDetour } from '../../../compat/porting/trace/course/detours.ts';
import { Route } from '../../../compat/porting/trace/course/route.ts';
import { parseEntry } from '../../../compat/porting/trace/entries.ts';
import { swapGuesser } from '../../../compat/porting/trace/guessed-swaps.ts';
import { adviceOf, messageOf, times, traceOf } from '../../support/traces.js';

const SLOW = { tags: ['slow'] };

const around = (count, probe) => [count - 1, count, count + 1].map(probe);
const expectUpTo = (most, holds) => expect(around(most, holds)).toEqual([true, true, false]);
const expectFrom = (least, holds) => expect(around(least, holds)).toEqual([false, true, true]);
const numbered = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const says = (text, calls, port, options = {}) =>
  messageOf(traceOf(calls, options), port).includes(text);
const hexOf = (state) => Buffer.from(toMarshal(state)).toString('hex');
const isParsed = (text) => parseEntry(text, 1, {}) !== undefined;

test("the port's call is a fact if OCaml makes it up to 3 calls later", () => {
  expectUpTo(3, (count) =>
    says(`OCaml's call ${count} calls later`, [...times(count, [6, '2:1']), [9, '3:1']], (r) =>
      r.int(9),
    ),
  );
});

test('the error shows up to 3 calls on each side of the difference', () => {
  const rowsFor = (count) =>
    messageOf(traceOf(times(2 * count, [6, '2:1']), {}), (r) => [
      r.fillInt(times(count - 1, 0), 6),
      r.bool(),
    ]).match(/line \d+:/g).length;
  expect(around(3, rowsFor)).toEqual([5, 7, 7]);
});

test('a cause is sought in 50,000 calls', SLOW, () => {
  expectUpTo(50_000, (count) =>
    says('stands for a.ml:3:1', [...times(count - 1, [6, '2:1']), [9, '3:1']], (r) => r.int(9)),
  );
});

test('a port may make a state from the system up to 10,000 calls early', () => {
  const seeding = `State.make_self_init = ${hexOf(Random5.State.make(2))} @ a.ml:3:1`;
  expectUpTo(10_000, (count) =>
    says('port:  no more calls', [...times(count, [6, '2:1']), seeding], (r) =>
      r.State.makeSelfInit(),
    ),
  );
});

test('a port may imitate as many self-seedings as OCaml left unused', () => {
  const unused = `unused State.make_self_init = ${hexOf(Random5.State.make(2))} @ a.ml:2:1`;
  expectUpTo(2, (count) =>
    says('port:  no more calls', [unused, unused, [6, '3:1']], (r) =>
      numbered(count, () => r.State.makeSelfInit()),
    ),
  );
});

test('12 swaps and 4 uses of a function are listed, and the rest counted', () => {
  const messageFor = (count, note) =>
    messageOf(traceOf([...numbered(count, note), [6, '2:1']]), (r) => r.bool());
  const shown = (note, item) => (count) => {
    const message = messageFor(count, note);
    return [message.split(item).length - 1, message.match(/and (\d+) more/)?.[1]];
  };
  const swaps = shown((i) => `right-to-left b.ml:${i}:9 before b.ml:${i}:1`, 'right to left:');
  const uses = shown((i) => `uses List.sort @ b.ml:${i}:1`, 'List.sort at');
  expect(around(12, swaps)).toEqual([
    [11, undefined],
    [12, undefined],
    [12, '1'],
  ]);
  expect(around(4, uses)).toEqual([
    [3, undefined],
    [4, undefined],
    [4, '1'],
  ]);
});

test('arithmetic is a suspect once a draw has agreed', () => {
  expectFrom(1, (count) =>
    says('any integer /', times(3, [6, '2:1']), (r) => r.fillInt(times(count, 0), 6)),
  );
});

test("a place in the port has up to 6 frames, as one of OCaml's", () => {
  const layers = [
    (r) => r.int(6),
    (r) => layers[0](r),
    (r) => layers[1](r),
    (r) => layers[2](r),
    (r) => layers[3](r),
    (r) => layers[4](r),
    (r) => layers[5](r),
  ];
  const { stackTraceLimit } = Error;
  const framesAt = (count) => {
    const Random = traceOf([[6, '2:1']]);
    Error.stackTraceLimit = count;
    layers[6](Random);
    Error.stackTraceLimit = stackTraceLimit;
    return Random.places()[1].port.split(' < ').length;
  };
  expect(around(6, framesAt)).toEqual([5, 6, 6]);
});

test('only a range of one value has a certain result', () => {
  const call = (max) => ({ name: 'int_in_range', args: ['5', `${max}`] });
  expect(around(5, (max) => hasOneOutcome(call(max)))).toEqual([false, true, false]);
  expect(hasOneOutcome({ name: 'float', args: ['1'] })).toBe(false);
});

test(
  'a line of the log has up to 2^20 seeds, 2^16 characters of place, 19 digits and 4,096 of a state',
  SLOW,
  () => {
    expectUpTo(2 ** 20, (count) => isParsed(`full_init${' 1'.repeat(count)} @ a.ml:1:1`));
    expectUpTo(2 ** 16, (count) => isParsed(`split${' @ '.padEnd(count, 'a')}`));
    expectUpTo(19, (count) => isParsed(`init ${'1'.repeat(count)} @ a.ml:1:1`));
    expectUpTo(4096, (count) => isParsed(`self_init = ${'a'.repeat(count)} @ a.ml:1:1`));
    expectUpTo(20, (count) => isParsed(`float 1 = ${'1'.repeat(count)} @ a.ml:1:1`));
    expectUpTo(30, (count) => isParsed(`float 1 = 0.${'1'.repeat(count)} @ a.ml:1:1`));
    expectUpTo(3, (count) => isParsed(`float 1 = 1e-${'1'.repeat(count)} @ a.ml:1:1`));
  },
);

test('swaps are guessed among the first 50,000 places of a log of version 1', SLOW, () => {
  const guess = swapGuesser();
  const swaps = numbered(50_001, (i) => guess(`a.ml:1:${60_000 - i}`));
  expectUpTo(50_000, (count) => swaps[count - 1] !== undefined);
});

test('a frame is told apart by its caller once it has 2, and is a helper if it is all that the caller calls', () => {
  const graphOf = (callers, callees = 1) =>
    new CallGraph([
      ...numbered(callers, (i) => `d0 < c${i}`),
      ...numbered(callees, (i) => `d${i} < c0`),
    ]);
  expectFrom(2, (callers) => graphOf(callers).shorten('d0 < c0') === 'd0 < c0');
  expect([1, 2, 3].map((callees) => graphOf(2, callees).lineOf('d0 < c0'))).toEqual([
    'c0',
    'd0',
    'd0',
  ]);
});

test('a loop is taken to be too short if it has had a turn, and lacks just one', () => {
  // The loop is a, and the code after it is b. To the route, b is also a branch between one a and the next.
  const isBranch = (had, lacks) => {
    const route = new Route([
      ...'cbacb',
      ...times(had, [...'ca']).flat(),
      'c',
      ...times(lacks, [...'ac']).flat(),
      ...'bac',
    ]);
    return isPortsDetour(route, 6 + 2 * had, 'b');
  };
  expect([1, 2, 3].map((lacks) => isBranch(2, lacks))).toEqual([false, true, true]);
  expect([0, 1, 2].map((had) => isBranch(had, 1))).toEqual([true, false, false]);
});

test('the port is taken to have left out a statement only if that has 2 draws or more', () => {
  const isLeftOut = (count) =>
    says(
      'has not drawn before',
      [...times(count, 'bool = true @ a.ml:2:1'), [9, '3:1']],
      (r) => r.int(9),
      { places: true },
    );
  expectFrom(2, isLeftOut);
});

const adviceFor = (lines, port) => adviceOf(traceOf(lines), port);

test('a draw on the wrong state may have agreed by chance, if it had up to 100 outcomes', () => {
  expectUpTo(100, (bound) => {
    const lines = [
      `State.int ${bound} = ${Random5.State.make(1).int(bound)} @ a.ml:2:1`,
      'int 6 = 6 @ a.ml:3:1',
    ];
    return adviceFor(lines, (r) => [r.int(bound), r.int(6)]).includes('agreed by chance');
  });
});

/** Whether OCaml is said to go back to its first state, if it then draws `bounds` from that. */
function isRewound(bounds) {
  const again = Random5.State.make(1);
  const lines = bounds.map((bound) => `int ${bound} = ${again.int(bound)} @ a.ml:3:1`);
  const port = (r) => [[1000, 1000].map((bound) => r.int(bound)), r.int(bounds[0])];
  return adviceFor([...times(2, [1000, '2:1']), ...lines], port).includes('seems to go back');
}

test('OCaml is said to go back to a state at odds of 30, which up to 33 draws may make up', () => {
  expectFrom(30, (bound) => isRewound([bound]));
  expectUpTo(33, (count) => isRewound([29, ...times(count - 2, 1), 2]));
});

test('a port has as many splits as OCaml has spawns', () => {
  const messageFor = (splits) => {
    const log = 'ocaml-random trace 3, OCaml 5.3.0\nspawn\nspawn\nint 6 = 6 @ a.ml:1:1\nend';
    return messageOf(traced(Random5, log), (r) => [numbered(splits, () => r.split()), r.int(6)]);
  };
  expect(
    around(2, (splits) => messageFor(splits).match(/lacks a split|split too many/)?.[0]),
  ).toEqual(['lacks a split', undefined, 'split too many']);
});
