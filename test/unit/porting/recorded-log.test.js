// What `record` adds to a log, on logs that are written here. test/with-tools/ocaml/record.test.js has live ones.
import { expect, test } from 'vitest';
import { Random5 } from '../../../compat/index.ts';
import { toMarshal, traced } from '../../../compat/porting/index.ts';
import { hex } from '../../support/generators.js';

const logOf = (...lines) => ['ocaml-random trace 2, OCaml 5.3.0', ...lines, 'end'].join('\n');
const selfSeeding = (name, seed) =>
  `${name} = ${hex(toMarshal(Random5.State.make(seed)))} @ a.ml:1:1`;

// OCaml 5 gives 64, 20 and 47 for seed 42.
const [INIT, FIRST, SECOND] = ['init 42 @ a.ml:1:1', 'int 100 = 64', 'int 100 = 20'];

function errorOf(log, port) {
  const Random = traced(Random5, log);
  Random.init(42);
  try {
    port(Random);
  } catch ({ message }) {
    return message;
  }
  return expect.unreachable();
}

test('a mismatch points to the swaps before it, and to places()', () => {
  const log = logOf(
    INIT,
    `${FIRST} @ b.ml:1:9 < a.ml:2:20`,
    'right-to-left a.ml:2:20 before a.ml:2:5',
    `${SECOND} @ b.ml:1:9 < a.ml:2:5`,
    'int 100 = 47 @ a.ml:3:1',
    'right-to-left a.ml:9:20 before a.ml:9:5',
    'bool = true @ a.ml:9:20',
  );
  const message = errorOf(log, (r) => [r.int(100), r.int(100), r.int(7)]);
  expect(message).toMatch(/\n {2}right to left: a.ml:2:20 before a.ml:2:5\n.*places\(\)/);
  expect(message).not.toContain('a.ml:9:5');
});

test('in a log of version 1, a swap within one line is told from a loop', () => {
  const play = (...places) => {
    const state = Random5.State.make(42);
    const draws = places.map((place) => `int 100 = ${state.int(100)} @ a.ml:${place}`);
    const log = logOf(INIT, ...draws).replace('trace 2', 'trace 1');
    return errorOf(log, (r) => r.fillInt(new Uint8Array(9), 100));
  };
  expect(play('2:20', '2:5')).toContain('right to left: a.ml:2:20 before a.ml:2:5');
  expect(play('2:5', '2:20', '2:5', '1:1')).not.toContain('right to left');
});

test.each([
  ['Hashtbl.iter', 'Hashtbl of'],
  ['Hashtbl.fold', 'Hashtbl of'],
  ['Array.sort', 'arraySort'],
  ['List.sort', 'listSort'],
  ['Array.stable_sort', 'port that function'],
])('a mismatch under %s, or after it, names it and %s', (under, advice) => {
  const log = logOf(INIT, `${FIRST} @ a.ml:2:1, under ${under}`, 'int 7 = 3 @ a.ml:3:1');
  const atIt = errorOf(log, (r) => r.int(7));
  expect(atIt).toMatch(new RegExp(`- The port has another order.*under ${under}.*${advice}`));
  expect(atIt).not.toContain('swapped');
  expect(errorOf(log, (r) => [r.int(100), r.bool()])).toMatch(
    new RegExp(`under ${under}: a.ml:2:1.*${advice}`),
  );
});

test('places() tells two uses of a helper apart, on both sides', () => {
  const log = logOf(INIT, `${FIRST} @ b.ml:1:9 < a.ml:2:20`, `${SECOND} @ b.ml:1:9 < a.ml:2:5`);
  const Random = traced(Random5, log, { places: true });
  const helper = () => Random.int(100);
  Random.init(42);
  helper();
  helper();
  const [, ...pairs] = Random.places();
  expect(pairs.map(({ ocaml }) => ocaml)).toEqual(['b.ml:1:9 < a.ml:2:20', 'b.ml:1:9 < a.ml:2:5']);
  expect(pairs[0].port).not.toBe(pairs[1].port);
});

test.each([1, 2])('a port may make %d of two self-seedings, of which one is unused', (count) => {
  for (const [name, seed] of [
    ['self_init', (r) => r.selfInit() ?? r],
    ['State.make_self_init', (r) => r.State.makeSelfInit()],
  ]) {
    const lines = [`unused ${selfSeeding(name, 1)}`, selfSeeding(name, 42)];
    for (const seedings of [lines, lines.toReversed()]) {
      const Random = traced(Random5, logOf(...seedings, `${FIRST} @ a.ml:2:1`));
      const states = Array.from({ length: count }, () => seed(Random));
      expect([states.at(-1).int(100), Random.finish()]).toEqual([64, { draws: 1, complete: true }]);
    }
  }
});

test('a self-seeding that the log lacks is still a difference', () => {
  expect(errorOf(logOf(INIT, `${FIRST} @ a.ml:2:1`), (r) => r.selfInit())).toContain('seeds here');
});

test('a port may seed a state at its start that OCaml seeds at its first draw', () => {
  const lazily = selfSeeding('State.make_self_init', 42);
  const Random = traced(Random5, logOf(INIT, `${FIRST} @ a.ml:2:1`, lazily, `${FIRST} @ a.ml:3:1`));
  const state = Random.State.makeSelfInit();
  Random.init(42);
  expect([Random.int(100), state.int(100), Random.finish().draws]).toEqual([64, 64, 2]);
});
