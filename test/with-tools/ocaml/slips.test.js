// Kinds of slip, each planted in the right port of a recorded program. Each is told its true cause, and no false one.
import { restore } from 'ocaml-random';
import { forOCaml } from 'ocaml-random/compat';
import { arraySort, Hashtbl, traced } from 'ocaml-random/porting';
import { afterEach, expect, test, vi } from 'vitest';
import { RELEASE, VERSION } from './compile.js';
import { recorded } from './recording.js';

afterEach(() => vi.restoreAllMocks());

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

const LOOP = 'for n = 1 to 5 do d (n + 1) done; d 1000';
const PAIR = 'ignore (Random.int 500, Random.int 900); d 7';
const STEPS = 'd 500; d 900; d 700';
const TWO_STATES = `let s = Random.State.make [| 2 |] in let t = Random.State.make [| 3 |] in
  d 900; ignore (Random.State.int s 900); ignore (Random.State.int t 900)`;

/** Calls `r.int` on each of `bounds`. */
const ints = (r, ...bounds) => bounds.flat().map((bound) => r.int(bound));

/**
 * The slip; OCaml after `Random.init 1`, where `d` draws an `int`; the port, which slips if told to; and the true
 * cause. One in lower case must be named, and any other must be among the candidates, with none named.
 */
const SLIPS = [
  [
    'a bound off by one in a loop',
    LOOP,
    (r, slip) =>
      ints(
        r,
        range(2, 6).map((n) => n + slip),
        1000,
      ),
    'The argument is wrong',
  ],
  [
    'a loop that starts late',
    LOOP,
    (r, slip) => ints(r, range(2 + slip, 6), 1000),
    'The port lacks a turn of this loop',
  ],
  [
    'a loop that ends early',
    LOOP,
    (r, slip) => ints(r, range(2, 6 - slip), 1000),
    'The port lacks this draw',
  ],
  [
    'a loop that runs too long',
    LOOP,
    (r, slip) => ints(r, range(2, 6 + slip), 1000),
    'The port has a draw too many',
  ],
  [
    'an extra draw like a later one',
    STEPS,
    (r, slip) => ints(r, slip ? 700 : [], 500, 900, 700),
    'The port has a draw too many',
  ],
  [
    'a missing draw',
    STEPS,
    (r, slip) => ints(r, slip ? [] : 500, 900, 700),
    'The port lacks this draw',
  ],
  [
    'two statements swapped',
    STEPS,
    (r, slip) => ints(r, slip ? [900, 500] : [500, 900], 700),
    'The port lacks this draw, or makes it later',
  ],
  [
    'a tuple from left to right',
    PAIR,
    (r, slip) => ints(r, slip ? [500, 900] : [900, 500], 7),
    'two draws are swapped',
  ],
  [
    'a wrong bound in a tuple',
    PAIR,
    (r, slip) => ints(r, 900 + slip, 500, 7),
    'The argument is wrong',
  ],
  [
    'three operands from left to right',
    'ignore [ Random.int 5; Random.int 6; Random.int 7 ]',
    (r, slip) => ints(r, slip ? [5, 6, 7] : [7, 6, 5]),
    'two draws are swapped',
  ],
  [
    "a native build's order",
    'let obj n = object method m x = n + x end in ignore ((obj (Random.int 3))#m (Random.int 100))',
    (r, slip) => ints(r, slip ? [3, 100] : [100, 3]),
    "the port has a native build's order",
  ],
  [
    'another function',
    'ignore (Random.bool ()); d 9',
    (r, slip) => [slip ? r.int(2) : r.bool(), r.int(9)],
    'The port calls the wrong function',
  ],
  [
    'a constant cut short',
    'ignore (Random.float Float.pi)',
    (r, slip) => r.float(slip ? Math.fround(Math.PI) : Math.PI),
    'the bounds differ by more than the rounding',
  ],
  ['an early end', STEPS, (r, slip) => ints(r, 500, 900, slip ? [] : 700), 'The port stops early'],
  [
    'a late end',
    STEPS,
    (r, slip) => ints(r, 500, 900, 700, slip ? 700 : []),
    'The port goes on after OCaml',
  ],
  [
    'another seed',
    'Random.init 5; d 9',
    (r, slip) => [r.init(5 + slip), r.int(9)],
    'the port has another seed',
  ],
  [
    'a missing seeding',
    'd 9; Random.init 5; d 9',
    (r, slip) => [r.int(9), slip || r.init(5), r.int(9)],
    'The port lacks this seeding',
  ],
  [
    'a draw too many before a seeding',
    'd 9; Random.init 5; d 9',
    (r, slip) => [ints(r, 9, slip ? 9 : []), r.init(5), r.int(9)],
    'The port has a draw too many',
  ],
  [
    'a seeding too many',
    STEPS,
    (r, slip) => [r.int(500), slip && r.init(1), ints(r, 900, 700)],
    'the port seeds here, and OCaml does not',
  ],
  [
    'a fixed seed for self_init',
    'Random.self_init (); d 9',
    (r, slip) => [slip ? r.init(2) : r.selfInit(), r.int(9)],
    /^OCaml seeded itself/,
  ],
  [
    'two seedings swapped',
    TWO_STATES,
    (r, slip) => {
      const states = (slip ? [3, 2] : [2, 3]).map((seed) => r.State.make(seed));
      for (const one of [r, ...states]) one.int(900);
    },
    'The port seeds in another order',
  ],
  [
    'the default state for one of its own',
    TWO_STATES,
    (r, slip) => {
      const [s, t] = [r.State.make(2), r.State.make(3)];
      for (const one of [r, slip ? r : s, t]) one.int(900);
    },
    'the port draws on another state',
  ],
  [
    'one state for another',
    TWO_STATES,
    (r, slip) => {
      const [s, t] = [r.State.make(2), r.State.make(3)];
      for (const one of [r, s, slip ? s : t]) one.int(900);
    },
    'The port draws on another state',
  ],
  [
    'a state that is not put back',
    'let s = Random.get_state () in d 900; Random.set_state s; d 900',
    (r, slip) => {
      const saved = r.getState();
      r.int(900);
      if (!slip) restore(r, saved);
      r.int(900);
    },
    'A state was copied or put back on one side alone',
  ],
  [
    'a Map for a Hashtbl',
    'let t = Hashtbl.create 16 in for k = 1 to 9 do Hashtbl.add t k () done; Hashtbl.iter (fun k () -> d (k * 100)) t',
    (r, slip) => {
      const table = new Hashtbl(16);
      for (const key of range(1, 9)) table.add(key, 0);
      ints(
        r,
        (slip ? range(1, 9) : Array.from(table, ([key]) => key)).map((key) => key * 100),
      );
    },
    'The port has another order. OCaml draws under Hashtbl.iter',
  ],
];

// OCaml 4 has neither splits nor domains.
if (RELEASE >= 500) {
  SLIPS.push(
    [
      'a split too many',
      STEPS,
      (r, slip) => [slip && r.split(), ints(r, 500, 900, 700)],
      'the port makes a split that OCaml does not',
    ],
    [
      'no split for a domain that never draws',
      'Domain.join (Domain.spawn ignore); d 900',
      (r, slip) => [slip || r.split(), r.int(900)],
      'the port lacks a split',
    ],
    [
      'a wrong bound in a domain',
      'Domain.join (Domain.spawn (fun () -> d 900)); d 7',
      (r, slip) => [r.split().int(900 + slip), r.int(7)],
      'The argument is wrong',
    ],
  );
}

const recordedWith = (context, code) =>
  recorded(context, `let d n = ignore (Random.int n + 1)\nlet () = Random.init 1; ${code}`);

/** The message of the error from `port`, if there is one. */
function errorOf(Random, port) {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  try {
    port(Random);
    Random.finish();
  } catch (error) {
    expect(error.name).toBe('TraceMismatch');
    return error.message;
  }
}

const seeded = (port, slip) => (r) => [r.init(1), port(r, slip)];
const namedIn = (message) => message.match(/^Likely cause: (.*)/m)?.[1];

/** The message for `port`, after `Random.init 1`, from a trace that keeps places. */
const withPlaces = (game, port) =>
  errorOf(traced(forOCaml(VERSION), game.log(), { places: true }), seeded(port));

test.for(SLIPS)('%s', ([, code, port, cause], context) => {
  const game = recordedWith(context, code);
  expect(errorOf(game.traced(), seeded(port, 0))).toBeUndefined();
  const message = errorOf(game.traced(), seeded(port, 1));
  if (/^[A-Z]/.test(cause))
    expect([namedIn(message), message]).toEqual([
      undefined,
      expect.stringContaining(`\n  - ${cause}`),
    ]);
  else expect(namedIn(message), message).toMatch(cause);

  // The places may put a line in front, but they name no other cause.
  const placed = withPlaces(game, (r) => port(r, 1));
  expect(placed).toMatch(/^(Likely cause:|Look first at main.ml:)/m);
  expect([undefined, namedIn(message)]).toContain(namedIn(placed));
});

test('a missing first seed, and the wrong engine', (context) => {
  const game = recordedWith(context, STEPS);
  expect(namedIn(errorOf(game.traced(), (r) => r.int(500)))).toMatch(/^a missing seed/);
  const other = traced(forOCaml(RELEASE < 500 ? '5.3' : '4.14'), game.log());
  expect(
    namedIn(
      errorOf(
        other,
        seeded((r) => r.int(500)),
      ),
    ),
  ).toMatch(/^the engine of the wrong version/);
});

test('a sort as text is a suspect, and the loop that it lengthens is the place', (context) => {
  const game = recordedWith(
    context,
    `let l = List.init 30 (fun _ -> 3 + Random.int 20) in
let l = List.sort compare l in
for _ = 1 to List.hd l do ignore (Random.int 6) done`,
  );
  const port = (compare) => (r) => {
    const [least] = Array.from({ length: 30 }, () => 3 + r.int(20)).sort(compare);
    for (let i = 0; i < least; i++) r.int(6);
  };
  expect(
    withPlaces(
      game,
      port((a, b) => a - b),
    ),
  ).toBeUndefined();
  expect(withPlaces(game, port())).toMatch(
    /\nLook first at main.ml:4:\d+: OCaml has ended, and the port goes on.*\n {2}List.sort at main.ml:3:9\./s,
  );
});

test('a swap within a recursion is told its own line, and not that of ::', (context) => {
  const game = recordedWith(
    context,
    `let a = Array.make 24 0 in
let one () = a.(Random.int 24) <- Random.int 2 in
let rec many n = if n = 0 then [] else one () :: many (n - 1) in ignore (many 5)`,
  );
  expect(namedIn(withPlaces(game, (r) => ints(r, 24, 2)))).toMatch(
    /^two draws are swapped.* at main.ml:3:17\.$/,
  );
});

test('the same place is never named as a later one', (context) => {
  const message = errorOf(
    recordedWith(context, LOOP).traced(),
    seeded((r) => r.int(3)),
  );
  expect(message).not.toMatch(/swapped|later/);
});

test("JavaScript's sort for Array.sort is a suspect, though the comparison never draws", (context) => {
  const game = recordedWith(
    context,
    'let a = Array.init 9 succ in\nArray.sort (fun x y -> x mod 2 - y mod 2) a; Array.iter d a',
  );
  const compare = (x, y) => (x % 2) - (y % 2);
  expect(
    errorOf(
      game.traced(),
      seeded((r) => ints(r, arraySort(range(1, 9), compare))),
    ),
  ).toBeUndefined();
  const message = errorOf(
    game.traced(),
    seeded((r) => ints(r, range(1, 9).sort(compare))),
  );
  expect([namedIn(message), message]).toEqual([
    undefined,
    expect.stringContaining('Array.sort at main.ml:3:1. arraySort of'),
  ]);
});

if (RELEASE >= 500) {
  test('domains that draw at once are named, and pass once each is joined', (context) => {
    // Each waits for its turn, from the last to the first, so that the order is surely not the port's.
    const atOnce = recordedWith(
      context,
      `let turn = Atomic.make 2 in
      let work k () = while Atomic.get turn <> k do Domain.cpu_relax () done; d 1000000; d 1000000; Atomic.decr turn in
      List.iter Domain.join (List.init 3 (fun k -> Domain.spawn (work k)))`,
    );
    const port = seeded((r) => range(1, 3).map(() => ints(r.split(), 1e6, 1e6)));
    expect(namedIn(errorOf(atOnce.traced(), port))).toMatch(
      /another domain.*no fixed order.*joined as soon as/,
    );
    expect(atOnce.explained()).toMatch(
      /\nDomains\n {2}Spawned: 3\. .*no fixed order.*joined as soon as/,
    );

    const joined = recordedWith(
      context,
      'for _ = 1 to 3 do Domain.join (Domain.spawn (fun () -> d 1000000; d 1000000)) done',
    );
    expect(errorOf(joined.traced(), port)).toBeUndefined();
  });
}
