// However a draw is reached, `explain` lists its swap or says that the order is not known. A run gives the true order.
import { expect, test } from 'vitest';
import { needs, onPath } from '../../support/tools.js';
import { RELEASE } from './compile.js';
import { project, recorded } from './recording.js';

/**
 * Each way is some definitions, and an expression that draws through them. `DRAW` prints the letter that stands
 * for `$`, and then draws. For the plain ways, `explain` must know the order.
 */
const PLAIN_WAYS = {
  directly: ['', '(1 + DRAW)'],
  'a helper': ['let $ () = 1 + DRAW', '$ ()'],
  'a tail call': ['let $ () = DRAW', '$ ()'],
  'a method': ['let $ = object method n = 1 + DRAW end', '$#n'],
  'a method that ends in the draw': ['let $ = object method n () = DRAW end', '$#n ()'],
  'a class with an argument': ['class $ () = object val n = DRAW method n = n end', '(new $ ())#n'],
  'a handler': ['let $ () = try raise Exit with Exit -> 1 + DRAW', '$ ()'],
  'a handler in place': ['', '(try raise Exit with Exit -> DRAW)'],
  'nested handlers': [
    'let f$ () = try 1 + DRAW with Exit -> 0 | Not_found -> 1 let $ () = try (try 1 + f$ () with Exit -> 0 | Not_found -> 1) with _ -> f$ () + 1',
    '(match $ () with n -> n | exception Exit -> 0)',
  ],
  'a callback': ['', 'List.fold_left (fun _ _ -> DRAW) 0 [ 1 ]'],
  'a default argument': ['let $ ?(n = DRAW) () = n', '$ ()'],
  'a branch': ['', '(if !yes then DRAW else 0)'],
  'a deep recursion': ['let rec $ n = if n = 0 then DRAW else 1 + $ (n - 1)', '$ 300'],
};
const OTHER_WAYS = {
  'a lazy value': ['let $ = lazy (1 + DRAW)', 'Lazy.force $'],
  'a lazy pattern': ['let $ = lazy (1 + DRAW)', '(match $ with lazy n -> n)'],
  'a lazy value in a helper': ['let l$ = lazy (1 + DRAW) let $ () = 1 + Lazy.force l$', '$ ()'],
  'a class': ['class $ = object val n = DRAW end', 'new $'],
  'a class with a handler': [
    'class $ = object val n = try DRAW with Exit -> 0 | Not_found -> 1 end',
    'new $',
  ],
  'an initializer': ['class $ = object initializer ignore DRAW end', 'new $'],
  'a parent class': ['class $ = object val n = DRAW end', 'object inherit $ end'],
  'an object': ['', 'object val n = DRAW end'],
  'a functor': ['module F$ () = struct let n = DRAW end', '(let module M = F$ () in M.n)'],
  'a macro': ['', 'ROLL("$")'],
  'a macro that ends in the draw': ['', 'LAST("$")'],
  ...(RELEASE >= 500 && {
    "an effect's handler": ['let $ () = 1 + Effect.perform (Roll "$")', '$ ()'],
  }),
};

const FORMS = [
  '(_1, _2)',
  'pair (_1) (_2)',
  'let x, y = _1, _2 in (x, y)',
  'let x, y = _1, _2 in pair x y',
  'let x = _1 in pair x (_2)',
];

const PRELUDE = `#define ROLL(name) (print_string name; 1 + Random.int 1)
#define LAST(name) (print_string name; Random.int 1)
let yes = ref true let[@inline never] pair x y = (x, y)
${
  RELEASE < 500
    ? 'let handled f = f ()'
    : `type _ Effect.t += Roll : string -> int Effect.t
let handled f = Effect.Deep.try_with f () { effc = fun (type a) (e : a Effect.t) -> match e with
  | Roll name -> Some (fun (k : (a, _) Effect.Deep.continuation) -> print_string name; Effect.Deep.continue k (Random.int 1))
  | _ -> None }`
}`;
const FIRST_LINE = PRELUDE.split('\n').length + 1;

/** One line, on which `form` draws as `a` in the first of `ways`, and then as `b` in the second. */
function lineFor({ form, ways }, number) {
  const [[defineA, a], [defineB, b]] = ways.map((way, i) =>
    (PLAIN_WAYS[way] ?? OTHER_WAYS[way]).map((code) =>
      code.replace('DRAW', () => '(print_string "$"; Random.int 1)').replaceAll('$', 'ab'[i]),
    ),
  );
  const expression = form.replace('_1', a).replace('_2', b);
  return `module M${number} = struct ${defineA} ${defineB} let () = handled (fun () -> ignore (Sys.opaque_identity (${expression}))); print_newline () end`;
}

const pairsOf = (way) => [
  [way, way],
  [way, 'a helper'],
  ['a helper', way],
];

test('each swap is listed or named as not known, and a plain way raises no doubt', (context) => {
  needs(context, 'cppo', onPath('cppo'));
  const cases = Object.keys({ ...PLAIN_WAYS, ...OTHER_WAYS })
    .flatMap(pairsOf)
    .flatMap((ways) => FORMS.map((form) => ({ form, ways })));
  const game = project(context, { 'main.ml': [PRELUDE, ...cases.map(lineFor)].join('\n') });
  const run = game.record(['sh', '-c', 'ocamlc -w -a -pp cppo main.ml && ./a.out']);
  expect(run.status, run.stderr).toBe(0);
  const orders = run.stdout.split('\n');
  const told = game.section('right to left');
  const flagged = game.section('native build')?.filter((text) => !text.includes('not known')) ?? [];

  const wrong = cases.flatMap(({ form, ways }, i) => {
    const onLine = [...told, ...flagged].filter((text) => text.includes(`ml:${FIRST_LINE + i}:`));
    const isDoubted = onLine.some((text) => text.includes('not known'));
    const isListed = onLine.some((text) => !text.includes('not known'));
    const isRight =
      /^(ab|ba)$/.test(orders[i]) &&
      (orders[i] === 'ba' ? isListed || isDoubted : !isListed) &&
      !(isDoubted && ways.every((way) => way in PLAIN_WAYS));
    return isRight ? [] : `${form} by ${ways.join(' and ')} ran ${orders[i]}: [${onLine}]`;
  });
  expect(wrong).toEqual([]);
  expect(told.filter((text) => !/main\.ml:\d+:\d+/.test(text))).toEqual([]);
  expect(orders.filter((order) => order === 'ba').length).toBeGreaterThan(200);
});

test('a call without a place is not logged with the next line', (context) => {
  const code = `class c = object val n = 1 + Random.int 1 end
let _ = let a = new c in
  (a, a)
let l = lazy (Random.int 1)
let _ = [ Lazy.force l ]`;
  const game = recorded(context, code);
  expect(game.log()).toContain('\nint 1 = 0 @ main.ml:1:30\n');
  expect(game.section('right to left')).toEqual([
    expect.stringContaining('led to the draw at main.ml:1:30'),
    expect.stringContaining('led to a draw in main.ml'),
  ]);
});

test('a handler that has not run is no caller', (context) => {
  const code = `let f () = try 1 + Random.int 1 with _ -> print_int 1; 0
let _ = try 1 + f () with _ -> print_int 2; 0`;
  expect(recorded(context, code).log()).toContain('\nint 1 = 0 @ main.ml:1:20 < main.ml:2:17\n');
});

test('no caller is lost, however deep in the stack a handler lies', (context) => {
  // Each local value moves the handler by one word.
  const locals = (count) => 'let _x = Sys.opaque_identity 0 in '.repeat(count);
  const runs = Array.from(
    { length: 24 },
    (_, i) => `let () = ${locals(i)}try ignore (d () + 1) with Exit -> ()`,
  );
  const helpers = [
    'a () = 1 + Random.int 9',
    'b () = 1 + a ()',
    'c () = 1 + b ()',
    'd () = 1 + c ()',
  ];
  const game = recorded(context, [...helpers.map((one) => `let ${one}`), ...runs].join('\n'));
  const linesOf = (call) => Array.from(call.matchAll(/main.ml:(\d+)/g), ([, line]) => Number(line));
  expect(
    game
      .log()
      .match(/^int .*/gm)
      .map(linesOf),
  ).toEqual(runs.map((_, i) => [1, 2, 3, 4, 5 + i]));
});

test('lazy values, classes, functors and threads raise no doubt unless a draw is made in one', (context) => {
  const code = `let roll () = 1 + Random.int 6
let sides = lazy 6 class die = object method roll = 1 + roll () end
module Make () = struct let roll () = 1 + roll () end module M = Make ()
let () = let n = Lazy.force sides in Printf.printf "%d" (n + M.roll ())
let _ = let d = new die in d#roll
let () = Thread.join (Thread.create (fun () -> print_int (roll ()); flush stdout) ())
let () = at_exit (fun () -> print_int (roll ()); flush stdout)`;
  const game = recorded(context, code, '-I +unix -I +threads unix.cma threads.cma');
  expect(game.stderr).toContain('4 draws');
  expect(game.section('right to left')).toEqual(['none']);
});

test.for([
  ['is told by its code', `let text = "${'long '.repeat(20)}"`, 'main.ml:1:24 before main.ml:1:9'],
  ['is a copy', 'let _ = Random.int 5 - Random.int 9', 'main.ml:1:24 before main.ml:1:9'],
  [
    'has a call at the same place',
    'let _ = Random.int 5 ; Random.int 9',
    'several sources have the place main.ml:1:24',
  ],
])('another main.ml, which %s', ([, other, expected], context) => {
  const game = project(context, {
    'gen/main.ml': other,
    'game/main.ml': 'let _ = Random.int 5 - Random.int 9',
  });
  game.record([
    'sh',
    '-c',
    '(cd gen && ocamlc -w -a main.ml) && cd game && ocamlc main.ml && ./a.out',
  ]);
  expect(game.section('right to left')[0]).toContain(expected);
});

test('the macros of cppo are told apart by their spans, or else named', (context) => {
  needs(context, 'cppo', onPath('cppo'));
  const game = project(context, {
    'main.ml': `#define ROLL(n) (1 + Random.int n)
#define FAR (1 + 1 + 1 + Random.int 5)
#define NEAR (1 + Random.int 5)
let _ = ROLL(20) + ROLL(4)
let _ = FAR +   NEAR`,
  });
  game.record(['sh', '-c', 'ocamlc -pp cppo main.ml && ./a.out']);
  expect(game.section('right to left')).toEqual([
    'main.ml:4:26 before main.ml:4:15',
    expect.stringContaining('a preprocessor gave several calls the place main.ml:5:23'),
  ]);
});
