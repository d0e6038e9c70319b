// What `explain` and `finish` say of a recorded program beside its swaps.
import { afterEach, expect, test, vi } from 'vitest';
import { needs, onPath } from '../../support/tools.js';
import { DICE, DUNE_PROJECT, project, recorded } from './recording.js';

afterEach(() => vi.restoreAllMocks());

test('a port that follows bytecode where a native build differs is warned', (context) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const game = recorded(
    context,
    'let _ = Random.init 1; (let n = Random.int 2 in object method add k = n + k end)#add (Random.int 100)',
  );
  expect(game.section('native build').at(-1)).toContain('A native build runs the second one first');
  const Random = game.traced();
  Random.init(1);
  Random.int(100);
  Random.int(2);
  expect(Random.finish().draws).toBe(2);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/agrees with bytecode.*main.ml:1:.*native build/)],
  ]);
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
    'bin/main.ml': `include Tools;; ${DICE}let i t = log ""; Tools.T.iter (fun _ _ -> ()) t`,
    'bin/tools.ml': `let a x = Array.sort compare x
let b x = ArrayLabels.sort ~cmp:compare x
let c x = Array.(sort Stdlib.compare x)
let d t = Hashtbl.fold (fun _ _ n -> n) t 0
module T = Hashtbl.Make (struct type t = int let equal = ( = ) let hash = Hashtbl.hash end)
let e t = T.to_seq_keys t
let f x = Stdlib.exp x ** Float.cos x
let log x = print_string x (* Array.sort *)
let g x = log "Hashtbl.iter"; sqrt (List.hd (List.rev x))
let h x = List.sort compare x`,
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
    'Hashtbl.iter at bin/main.ml:3',
    "JavaScript's Math",
    'exp:7',
    '**:7',
    'Float.cos:7',
    expect.stringContaining("JavaScript's sort"),
    'List.sort:10',
  ]);
});
