// Each hint of `record` on a command that gave no draws, and that following it helps.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { output } from '../../support/processes.js';
import { needs, onPath } from '../../support/tools.js';
import { DICE, DUNE_PROJECT, expectDice, FIRST, project } from './recording.js';

const EXEC = 'dune exec --root=. bin/main.exe';

const hintOf = (game, line) =>
  game.record(['sh', '-c', line]).stderr.match(/no draws in \S+ (.*)\n$/)[1];

function expectRecorded(game, line) {
  expect(game.record(['sh', '-c', line]).stdout).toBe(`${FIRST}`);
  expectDice(game.traced());
}

test.for([
  ['ocamlopt main.ml -o main && ./main', 'native build, use ocamlc'],
  ['ocaml empty.ml', 'never drew'],
  ['false', 'The command failed'],
])('%s has no draws, and says why', ([line, why], context) => {
  const game = project(context, { 'main.ml': DICE, 'empty.ml': 'Random.init 1' });
  game.record(['ocaml', 'main.ml']);
  expect(hintOf(game, line)).toContain(why);
  expect(() => game.traced().init(42)).toThrow('the log has no draws');
});

test.for([
  ['bin/dune', '(executable (name main) (modes native))', {}],
  ['bin/dune', '(executable (name main) (modes (native exe)))', {}],
  [
    'lib/dune',
    '(library (name dice) (modes native))',
    {
      'lib/dice.ml': DICE,
      'bin/main.ml': 'include Dice',
      'bin/dune': '(executable (name main) (libraries dice) (link_flags -linkall))',
    },
  ],
])('%s with %s is told modes that dune takes', ([file, stanza, more], context) => {
  needs(context, 'dune', onPath('dune'));
  const game = project(context, { ...DUNE_PROJECT, [file]: stanza, ...more });
  expect(output('sh', ['-c', EXEC], { cwd: game.cwd })).toBe(`${FIRST}`);
  const [, named, modes] = hintOf(game, EXEC).match(/in (\S+), change .* to (\(modes .*\))$/);
  writeFileSync(join(game.cwd, named), stanza.replace(/\(modes .*\)(?=\))/, modes));
  expectRecorded(game, EXEC);
});

test.for([
  ['a type error', { 'bin/main.ml': 'let () = 1' }, "fix the compiler's error"],
  ['a syntax error', { 'bin/main.ml': 'let let' }, /failed/],
  ['a missing library', { 'bin/dune': '(executable (name main) (libraries absent))' }, /failed/],
])(
  'a dune build with %s is told that it failed, and nothing of modes',
  ([, files, why], context) => {
    needs(context, 'dune', onPath('dune'));
    const hint = hintOf(project(context, { ...DUNE_PROJECT, ...files }), EXEC);
    expect(hint).toMatch(why);
    expect(hint).not.toMatch(/modes|dune exec/);
  },
);

test('a program that is run from _build is told to use dune exec', (context) => {
  needs(context, 'dune', onPath('dune'));
  const game = project(context, DUNE_PROJECT);
  const line = 'dune build --root=. && _build/default/bin/main.exe';
  expect(output('sh', ['-c', line], { cwd: game.cwd })).toBe(`${FIRST}`);
  expect(hintOf(game, line)).toContain('with dune exec');
});

test('a native ocamlbuild is told the target that records', (context) => {
  needs(context, 'ocamlbuild', onPath('ocamlbuild'));
  const game = project(context, { 'main.ml': DICE });
  const [target] = hintOf(game, 'ocamlbuild -quiet -ocamlopt ocamlopt main.native --').match(
    /\S+$/,
  );
  expectRecorded(game, `ocamlbuild -quiet ${target} --`);
});
