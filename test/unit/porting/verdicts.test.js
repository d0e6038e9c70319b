// Whether `traced` passes or fails a port, for each call that it checks.
import { describe, expect, test } from 'vitest';
import { Random4, Random5 } from '../../../compat/index.ts';
import { toMarshal } from '../../../compat/porting/index.ts';
import { hex } from '../../support/generators.js';
import { verdictOn } from '../../support/verdicts.js';

const plain = () => Random5.State.make(42);
const fails = (...args) => expect(verdictOn(...args)).toMatch(/^fails: /);
const passes = (...args) => expect(verdictOn(...args)).toBe('passes');

/** OCaml's name for each draw, ours, and its arguments. Those of one family use the stream alike. */
const FAMILIES = [
  [
    ['int', 'int', 90],
    ['full_int', 'fullInt', 90],
    ['int_in_range', 'intInRange', -7, 82],
  ],
  [
    ['int32', 'int32', 90],
    ['int32_in_range', 'int32InRange', -7, 82],
  ],
  [
    ['int64', 'int64', 90n],
    ['int64_in_range', 'int64InRange', -7n, 82n],
    ['nativeint', 'nativeint', 90n],
    ['nativeint_in_range', 'nativeintInRange', -7n, 82n],
  ],
  [
    ['bits64', 'bits64'],
    ['nativebits', 'nativebits'],
  ],
  [['bits', 'bits']],
  [['bits32', 'bits32']],
  [['bool', 'bool']],
  [['float', 'float', 90]],
];
const DRAWS = FAMILIES.flat();

const resultOf = ([, call, ...args]) => plain()[call](...args);
const lineOf = ([name, , ...args], result) => `${[name, ...args].join(' ')} = ${result}`;
const portOf =
  ([, call, ...args]) =>
  (r) =>
    r[call](...args);
const next = (value) => (typeof value === 'boolean' ? !value : value + value.constructor(1));

describe.each(FAMILIES.flatMap((family) => family.map((draw) => [draw[0], draw, family])))(
  "OCaml's %s",
  (_, draw, family) => {
    const line = lineOf(draw, resultOf(draw));

    test('passes for the draws of its family, and for no other', () => {
      for (const other of DRAWS) (family.includes(other) ? passes : fails)([line], portOf(other));
      passes([line], (r) => expect(portOf(draw)(r)).toBe(resultOf(draw)));
    });

    test('fails for another result or any other argument, and if the port lacks or repeats it', () => {
      for (const other of family) {
        fails([lineOf(draw, next(resultOf(draw)))], portOf(other));
        for (let i = 2; i < draw.length; i++) {
          fails([lineOf(draw.with(i, next(draw[i])), resultOf(draw))], portOf(other));
        }
      }
      fails([line], () => {});
      fails([], portOf(draw));
    });
  },
);

test.each([
  ['int 90', (r) => r.int(90), (r) => r.fillInt([0, 0], 90)],
  ['float 90', (r) => r.float(90), (r) => r.fillFloat([0, 0], 90)],
  ['float 1', (r) => r.float(), (r) => r.fillFloat([0, 0])],
  ['bits32', (r) => r.bits32(), (r) => r.fillBytes(new Uint8Array(5))],
])(
  'a fill counts as its single draws of %s, on the module and on a state',
  (call, single, fill) => {
    const state = plain();
    const lines = [0, 1, 2].map(() => `${call} = ${single(state)}`);
    for (const from of [(r) => r, (r) => r.getState()]) {
      passes(lines.slice(0, 2), (r) => expect(fill(from(r))).toEqual(fill(plain())));
      passes(lines.slice(0, 1), (r) => single(from(r)));
      fails(lines, (r) => fill(from(r)));
      fails([lines[0], lines[2]], (r) => fill(from(r)));
    }
  },
);

const FIRST = `int 90 = ${plain().int(90)}`;

test('a copy and a child are checked, and a split that OCaml does not log passes', () => {
  const ofChild = `State.int 90 = ${plain().split().int(90)}`;
  passes([FIRST], (r) => r.getState().copy().int(90));
  passes(['split', ofChild], (r) => r.split().int(90));
  passes([ofChild], (r) => r.getState().split().int(90));
  fails([], (r) => r.split().int(90));
  fails(['split'], () => {});
});

test('a traced state saves as its plain one does', () => {
  passes([FIRST], (r) => {
    expect(r.getState().toJSON()).toBe(plain().toJSON());
    expect(r.getState().toBinaryString()).toBe(plain().toBinaryString());
    expect({ ...r.getState() }).toEqual({ ...plain() });
    r.int(90);
  });
});

test('any seeding passes for any other that makes the same state', () => {
  for (const line of ['init 42', 'full_init 42', 'State.make 42']) {
    for (const call of ['init', 'fullInit', 'make']) {
      const seeded = (r, seed) => (call === 'make' ? r.State : r)[call](seed) ?? r;
      passes([FIRST], (r) => seeded(r, [42]).int(90), [line]);
      fails([], (r) => seeded(r, 43), [line]);
    }
  }
  fails([], (r) => r.init(90), [FIRST]);
});

describe('a seeding from the system', () => {
  const saved = (state = plain()) => `self_init = ${hex(toMarshal(state))}`;
  const made = `State.make_${saved()}`;

  test("takes OCaml's state", () => {
    function port(r) {
      r.selfInit();
      r.int(90);
    }
    passes([FIRST], port, [saved()]);
    passes([FIRST], (r) => r.State.makeSelfInit().int(90), [made]);
  });

  test('fails for a given seed, or a state of another engine', () => {
    fails([], (r) => r.init(42), [saved()]);
    fails([], (r) => r.selfInit(), ['init 42']);
    fails([], (r) => r.State.makeSelfInit(), ['init 42']);
    fails([], (r) => r.selfInit(), [saved(Random4.State.make(1))]);
  });

  test('may stand for one that OCaml never drew from, but only once', () => {
    const port = (count) => (r) => {
      r.unchecked(r.selfInit);
      for (let i = 0; i < count; i++) r.selfInit();
      r.init(42);
      r.int(90);
    };
    const seedings = [`unused ${saved()}`, 'init 42'];
    for (const count of [0, 1]) passes([FIRST], port(count), seedings);
    fails([FIRST], port(2), seedings);
  });

  test("may come earlier than OCaml's, if it makes a state", () => {
    const early = (r) => [r.State.makeSelfInit(), r].map((source) => source.int(90));
    passes([FIRST, made, FIRST], early);
    fails([FIRST, saved(), FIRST], early);
  });
});

test('unchecked calls pass, and a failure that the port caught still counts', () => {
  passes([FIRST], (r) => {
    r.unchecked(() => r.State.makeSelfInit().bits());
    r.int(90);
  });
  fails([FIRST], (r) => {
    expect(() => r.getState().bits()).toThrow();
    expect(() => r.int(90)).toThrow();
    expect(r.selfInit).toThrow();
  });
  fails([], (r) => expect(() => r.bits()).toThrow());
});
