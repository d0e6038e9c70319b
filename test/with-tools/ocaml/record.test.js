// `ocaml-random record` on each way to build and run, and on each way to end.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI } from '../../support/command.js';
import { output } from '../../support/processes.js';
import { needs, onPath } from '../../support/tools.js';
import { RELEASE } from './compile.js';
import { DICE, DUNE_PROJECT, expectDice, FIRST, LOG, project, recorded } from './recording.js';

const UNIX = '-I +unix unix.cma';

const BUILDS = {
  script: [{ 'my main.ml': DICE }, ['ocaml', 'my main.ml'], 'my main.ml'],
  'script with directives': [
    { 'main.ml': `#directory "+str";; #load "str.cma";; ${DICE}` },
    ['ocaml', 'main.ml'],
    'main.ml',
  ],
  ocamlfind: [
    { 'main.ml': DICE },
    // The ocamlfind on the PATH may be that of another OCaml.
    [
      'sh',
      '-c',
      'OCAMLPATH=$(ocamlc -where) ocamlfind ocamlc -package unix -linkpkg -linkall main.ml -o main && ./main',
    ],
    'main.ml',
  ],
  'make in a subfolder': [
    {
      'src/main.ml': DICE,
      'src/Makefile': 'run:\n\tocamlc -c main.ml\n\tocamlc main.cmo\n\t./a.out\n',
    },
    ['make', '-s', '-C', 'src'],
    'main.ml',
  ],
  ocamlbuild: [{ 'main.ml': DICE }, ['ocamlbuild', '-quiet', 'main.byte', '--'], 'main.ml'],
  'dune exec': [DUNE_PROJECT, ['dune', 'exec', '--root=.', 'bin/main.exe'], 'bin/main.ml'],
};

test.for(Object.entries(BUILDS))('%s', ([, [files, words, file]], context) => {
  needs(context, words[0], onPath(words[0]));
  const game = project(context, files);
  const { status, stdout, stderr } = game.record(words);
  expect([status, stdout], stderr).toEqual([0, `${FIRST}`]);
  expect(stderr).toMatch(/ocaml-random: 1 draw of .* in ocaml-random.trace\n$/);
  expect(game.log()).toContain(`\nint 100 = ${FIRST} @ ${file}:2:11\n`);
  expectDice(game.traced());
});

test('the command keeps its input, its arguments and its exit code', (context) => {
  const code =
    '#!/usr/bin/env ocaml\nprint_string (read_line () ^ String.concat "|" (Array.to_list Sys.argv)); prerr_endline "oh"; exit (7 + Random.int 1)';
  const game = project(context, { 'main.ml': code });
  const run = game.record(['ocaml', 'main.ml', '--log', 'a b'], { input: 'in:\n' });
  expect(run).toMatchObject({ status: 7, stdout: 'in:main.ml|--log|a b' });
  expect(run.stderr).toMatch(/^oh\nocaml-random: 1 draw/);
  expect(readdirSync(game.cwd)).toEqual(['main.ml', LOG]);
});

test("a dune project's files and its _build stay as they were", (context) => {
  needs(context, 'dune', onPath('dune'));
  const game = project(context, {
    ...DUNE_PROJECT,
    'bin/dune': `(executable (name main) (promote) (foreign_stubs (language c) (names stub)))`,
    'bin/stub.c': 'long stub(long x) { return x; }',
    'bin/main.ml': `external stub : int -> int = "stub";; stub 1;; ${DICE}`,
  });
  const snapshot = () =>
    readdirSync(game.cwd, { recursive: true })
      .filter((name) => name !== LOG)
      .map((name) => [name, statSync(join(game.cwd, name)).mtimeMs]);
  output('dune', ['build', '--root=.', 'bin/main.exe'], { cwd: game.cwd });
  const before = snapshot();
  expect(game.record(BUILDS['dune exec'][1]).stdout).toBe(`${FIRST}`);
  expect(snapshot()).toEqual(before);
  expectDice(game.traced());
});

test('a generator that the build runs, and several tests, each get a log', (context) => {
  needs(context, 'dune', onPath('dune'));
  const seeded = (seed) => `let () = Random.init ${seed}; ignore (Random.int 100)`;
  const game = project(context, {
    'dune-project': '(lang dune 2.0)',
    'gen/dune': '(executable (name gen))',
    'gen/gen.ml': seeded(1),
    'test/dune': '(rule (with-stdout-to table.ml (run ../gen/gen.exe))) (tests (names a b))',
    'test/a.ml': `include Table ${seeded(2)}`,
    'test/b.ml': `include Table ${seeded(3)}`,
  });
  const { stderr } = game.record(['dune', 'test', '--root=.']);
  const logs = Array.from(stderr.matchAll(/1 draw of (\w+)\.exe in (.*)/g));
  expect(logs.map(([, name]) => name).sort()).toEqual(['a', 'b', 'gen']);
  expect([logs[0][2], logs[2][2]]).toEqual(['ocaml-random.gen.trace', LOG]);
  for (const [, name, path] of logs) expectDice(game.traced(path), { gen: 1, a: 2, b: 3 }[name]);
});

test('each side of a fork has its whole past, and only its own future', (context) => {
  const code = `let draw n = for _ = 1 to 2000 do ignore (Random.int n) done
    let () = Random.self_init (); draw 5;
      if Unix.fork () = 0 then exit 0;
      if Unix.fork () = 0 then draw 6 else (draw 7; ignore (Unix.wait ()); ignore (Unix.wait ()))`;
  const game = recorded(context, code, UNIX);
  expect(game.stderr.match(/4000 draws/g)).toHaveLength(2);
  for (const [name, bound] of [
    [LOG, 7],
    ['ocaml-random.main-fork.trace', 6],
  ]) {
    const Random = game.traced(name);
    Random.selfInit();
    for (const n of [5, bound]) Random.fillInt(new Uint8Array(2000), n);
    expect(Random.finish()).toEqual({ draws: 4000, complete: true });
  }
});

test('a program that is killed leaves what it drew', (context) => {
  const game = recorded(context, `${DICE} Unix.kill (Unix.getpid ()) Sys.sigkill`, UNIX);
  expect(game.status).toBe(137);
  expect(game.log()).toMatch(/\nint 100 = .*\n$/);
});

test.for([
  ['SIGINT', { signal: 'SIGINT' }],
  ['SIGTERM', { code: 143 }],
])('after %s the draws are there, and no temporary file', async ([signal, ending], context) => {
  const game = project(context, {
    'main.ml': `${DICE} print_newline (); while Sys.time () < 20. do () done`,
  });
  const child = spawn(
    process.execPath,
    [CLI, 'record', '--', 'sh', '-c', 'ocaml main.ml; true'],
    game.options,
  );
  await once(child.stdout, 'data');
  child.kill(signal);
  // The pipes close only once the program itself has gone.
  const [code, died] = await once(child, 'close');
  expect({ code, signal: died }).toMatchObject(ending);
  expect([game.log(), game.leftovers()]).toEqual([expect.stringMatching(/\nint 100 = .*\n$/), []]);
});

test('a program that was linked for a recording runs as before without one', (context) => {
  const game = recorded(context, DICE);
  const log = game.log();
  expect([output('./main', [], game.options), game.log()]).toEqual([`${FIRST}`, log]);
});

test('a missing command, and a log in place of a source, are errors', (context) => {
  const game = project(context, { 'main.ml': DICE, [LOG]: 'notes' });
  expect(game.record(['true'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('an earlier log'),
  });
  expect(readFileSync(join(game.cwd, LOG), 'utf8')).toBe('notes');
  const other = project(context, { 'main.ml': DICE });
  expect(other.record(['no-such-command']).stderr).toContain(
    'cannot run no-such-command: no such file',
  );
  expect(existsSync(join(other.cwd, LOG))).toBe(false);
});

test('what a port has no reason to imitate does not count against it', (context) => {
  const code = `let () = Random.self_init (); ignore (Random.State.make_self_init ());
    let t = Hashtbl.create ~random:true 1 in Sys.remove (Filename.temp_file "a" "b");
    let s = Random.State.copy (Random.State.make_self_init ()) in
    Hashtbl.add t 1 1; Random.init 42; ignore (Hashtbl.fold (fun _ _ _ -> ${RELEASE < 411 ? '1 + ' : ''}Random.State.bits s) t 0)`;
  const Random = recorded(context, code).traced();
  const state = Random.State.makeSelfInit();
  Random.init(42);
  state.bits();
  expect(Random.finish()).toEqual({ draws: 1, complete: true });
});

// OCaml 4 has no domains.
if (RELEASE >= 500) {
  test('a domain is ported as a split', (context) => {
    const code = `let () = Random.self_init ();
      print_int (Domain.join (Domain.spawn (fun () -> Random.int 1000000)))`;
    const game = recorded(context, code);
    const Random = game.traced();
    Random.selfInit();
    expect(`${Random.split().int(1e6)}`).toBe(game.stdout);
    expect(Random.finish()).toEqual({ draws: 1, complete: true });
  });
}

// Earlier frames have no names.
if (RELEASE >= 411) {
  test.for([
    ['Array.stable_sort', 'Array.stable_sort order (Array.make 12 0)'],
    ['Array.stable_sort', 'Array.fast_sort order (Array.make 3 0)'],
    ['List.sort_uniq', 'List.sort_uniq order [ 1; 2; 3; 4; 5 ]'],
    ['Hashtbl.filter_map_inplace', 'Hashtbl.filter_map_inplace (fun k v -> Some (order k v)) t'],
  ])('each draw is marked "under %s" in %s', ([name, call], context) => {
    const code = `let order _ _ = Random.int 2 - 1 let t = Hashtbl.create 1 let _ = Hashtbl.add t 1 1; ${call}`;
    const draws = recorded(context, code)
      .log()
      .match(/^int .*/gm);
    expect(draws.filter((line) => !line.endsWith(`, under ${name}`))).toEqual([]);
  });
}
