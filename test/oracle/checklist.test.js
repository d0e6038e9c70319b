// What `explain` and `finish` say of a recorded program beside its swaps.
import { afterEach, expect, test, vi } from 'vitest';
import { output } from '../support/processes.js';
import { needs, onPath } from '../support/tools.js';
import { compile } from './compile.js';
import { DICE, DUNE_PROJECT, project, recorded } from './recording.js';

afterEach(() => vi.restoreAllMocks());

const FORMS = [
  'ops.(a ()) (b ())',
  'ops.(a ()) @@ b ()',
  'a () |> ops.(b ())',
  '(if a () > 0 then succ else pred) (b ())',
  'boxes.(a ()).contents (b ())',
  '(thing (a ()))#next (b ())',
  'compare (a ()) (b ())',
  'f (a ()) (b ())',
  '(f (a ())) (b ())',
  'f (a ()) @@ b ()',
  'a () |> f (b ())',
  'ops.(0) (a () + b ())',
  '(a (), b ())',
];

test('just the forms that a native build runs in another order are listed apart', (context) => {
  const code = `let a () = print_string "a"; 1 + Random.int 1 let b () = print_string "b"; 1 + Random.int 1 let f x y = x + y let ops = [| succ; pred |] let boxes = Array.map ref ops let thing _ = object method next x = x + 1 end
${FORMS.map((form) => `let () = ignore (${form}); print_newline ()`).join('\n')}`;
  const game = recorded(context, code);
  const bytecode = game.stdout.split('\n');
  const native = output(compile(context, { 'main.ml': code }, 'ocamlopt', ['-w', '-a']), []).split(
    '\n',
  );
  const formsUnder = (words) =>
    game.section(words).flatMap((line) => FORMS[line.match(/^main.ml:(\d+)/)?.[1] - 2] ?? []);

  const differing = FORMS.filter((_, i) => native[i] !== bytecode[i]);
  expect(differing.length).toBeGreaterThanOrEqual(6);
  expect(formsUnder('native build')).toEqual(differing);
  expect(formsUnder('right to left')).toEqual(
    FORMS.filter((_, i) => native[i] === 'ba' && bytecode[i] === 'ba'),
  );
  expect(game.section('native build').at(-1)).toContain('A native build runs the second one first');
});

test('a port that follows bytecode there is warned', (context) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const Random = recorded(
    context,
    'let _ = Random.init 1; [| succ; abs |].(Random.int 2) (Random.int 100)',
  ).traced();
  Random.init(1);
  Random.int(100);
  Random.int(2);
  expect(Random.finish().draws).toBe(2);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/agrees with bytecode.*main.ml:1:.*native build/)],
  ]);
});

const SWAPPED = 'let _ = (Random.int 5, Random.int 9)';

test.for([
  [
    'could not parse main.ml',
    `# 1 "main.ml"\n@@@\n${SWAPPED}`,
    () => 'ocamlc -pp "sed s/@@@//" main.ml && ./a.out',
  ],
  ['did not call the ocamlc', SWAPPED, () => `"${onPath('ocamlc')}" main.ml && ./a.out`],
  ['no place in your sources', SWAPPED, () => 'ocamlc main.ml && rm main.ml && ./a.out'],
])('the order is not known if: %s', ([why, code, line], context) => {
  const game = project(context, { 'main.ml': code });
  game.record(['sh', '-c', line()]);
  const lines = game.section('right to left');
  expect(lines).toContainEqual(expect.stringMatching(new RegExp(`not known.*${why}`)));
  expect(lines).not.toContain('none');
});

test('a place has one row, however many chains of callers lead to it', (context) => {
  const game = recorded(
    context,
    `let rec tree n = if n = 0 then 1. +. Random.float 0.1 else
    if Random.bool () then 1. +. tree (n - 1) else let left = tree (n - 1) in left +. tree (n - 1)
    let roll n = 1 + Random.int n
    let () = ignore (tree 12); for _ = 1 to 3 do ignore (roll 6); ignore (roll 20) done`,
  );
  expect(
    game
      .section('Draws by place')
      .map((row) => row.replace(/^\d+ +|:\d+$/g, '').replace(/ +/g, ' ')),
  ).toEqual([
    'bool main.ml:2',
    'float 0.1 main.ml:1',
    'int … main.ml:3',
    'int 6 of these, from main.ml:4',
    'int 20 of these, from main.ml:4',
  ]);
});

test('sorts, tables and maths are listed, also from files that never draw', (context) => {
  needs(context, 'dune', onPath('dune'));
  const game = project(context, {
    ...DUNE_PROJECT,
    'bin/main.ml': `include Tools;; ${DICE}`,
    'bin/tools.ml': `let a x = Array.sort compare x
let b x = ArrayLabels.sort ~cmp:compare x
let c x = Array.(sort compare x)
let d t = Hashtbl.fold (fun _ _ n -> n) t 0
module T = Hashtbl.Make (struct type t = int let equal = ( = ) let hash = Hashtbl.hash end)
let e t = T.to_seq_keys t
let f x = Stdlib.exp x ** Float.cos x
let log x = print_string x (* Array.sort *)
let g x = log "Hashtbl.iter"; sqrt (List.hd (List.sort compare x))`,
  });
  game.record(['dune', 'exec', '--root=.', 'bin/main.exe']);
  expect(
    game
      .section('in your sources')
      .map((line) => line.replace(/ at bin\/tools.ml|:\d+$| (of|can) .*/g, '')),
  ).toEqual([
    'arraySort',
    'Array.sort:1',
    'Array.sort:2',
    'Array.sort:3',
    'Hashtbl',
    'Hashtbl.fold:4',
    'Hashtbl.to_seq_keys:6',
    "JavaScript's Math",
    'exp:7',
    '**:7',
    'Float.cos:7',
  ]);
});
