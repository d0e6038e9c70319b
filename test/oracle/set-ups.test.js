// `record` under opam, and under every spelling of dune's commands.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { output } from '../support/processes.js';
import { needs, onPath } from '../support/tools.js';
import { folderWith, VERSION } from './compile.js';
import { DICE, DUNE_PROJECT, expectDice, FIRST, project } from './recording.js';

function linkInto(bin, folder, isWanted) {
  mkdirSync(bin, { recursive: true });
  for (const name of readdirSync(folder).filter(isWanted))
    symlinkSync(join(folder, name), join(bin, name));
}

const isOCaml = (name) => /^(ocaml|dune$)/.test(name);

/** The environment of an opam whose one switch, made empty from a local repository, has the tools of the PATH. */
function withOpam(context, { options }) {
  needs(context, 'opam and dune', onPath('opam') && onPath('dune'));
  const top = folderWith({
    'repository/repo': 'opam-version: "2.0"\n',
    'repository/packages/.keep': '',
  });
  const env = {
    ...options.env,
    OPAMROOT: join(top, 'root'),
    OPAMROOTISOK: '1',
    OPAMYES: '1',
    TMPDIR: top,
  };
  output(
    'opam',
    ['init', '--bare', '--no-setup', '--disable-sandboxing', 'local', join(top, 'repository')],
    { env },
  );
  output('opam', ['switch', 'create', 'game', '--empty'], { env });
  // conda-forge's OCaml needs this variable and its own C compiler. opam's cache would hide the variable.
  output('opam', ['option', `setenv=OCAMLLIB = "${output('ocamlc', ['-where']).trim()}"`], { env });
  rmSync(join(top, 'root/game/.opam-switch/environment'));
  const bin = join(top, 'root/game/bin');
  linkInto(bin, dirname(onPath('ocamlc')), (name) => isOCaml(name) || name.includes('conda-'));
  if (!existsSync(join(bin, 'dune'))) symlinkSync(onPath('dune'), join(bin, 'dune'));
  return { top, env: { ...env, TMPDIR: options.env.TMPDIR } };
}

const EXEC = 'dune exec --root=. bin/main.exe';

test.for([
  `opam exec -- ${EXEC}`,
  `opam ex --switch game -- ${EXEC}`,
  'opam exec ocaml bin/main.ml',
  `opam exec -- opam config exec -- ${EXEC}`,
  'make -s exec',
  'make -s env',
])('%s', (line, context) => {
  const Makefile = `exec:\n\topam exec -- ${EXEC}\nenv:\n\teval $$(opam env) && ${EXEC}\n`;
  const game = project(context, { ...DUNE_PROJECT, Makefile });
  const { env } = withOpam(context, game);
  const { status, stdout, stderr } = game.record(line.split(' '), {
    env: { ...env, OPAMCLI: '2.0' },
  });
  expect([status, stdout], stderr).toEqual([0, `${FIRST}`]);
  expect(game.log()).toContain('@ bin/main.ml:2:11\n');
  expectDice(game.traced());
});

test.for(['no OCaml', "the system's OCaml"])(
  "the switch's OCaml is recorded, with %s on the PATH",
  (outer, context) => {
    const game = project(context, DUNE_PROJECT);
    const { top, env } = withOpam(context, game);
    const PATH = join(top, 'bin');
    linkInto(PATH, '/usr/bin', (name) => outer !== 'no OCaml' || !isOCaml(name));
    const { stdout, stderr } = game.record(`opam exec -- ${EXEC}`.split(' '), {
      env: { ...env, PATH, OCAMLLIB: undefined },
    });
    expect(stdout, stderr).toBe(`${FIRST}`);
    expect(game.log()).toContain(`, OCaml ${VERSION}\n`);
    expectDice(game.traced());
  },
);

function promotingProject(context) {
  needs(context, 'dune', onPath('dune'));
  const game = project(context, {
    'dune-project': '(lang dune 2.0)',
    dune: '(rule (mode promote) (targets table.ml) (action (write-file table.ml "let n = 1"))) (test (name main))',
    'main.ml': `include Table;; ${DICE}`,
  });
  const table = join(game.cwd, 'table.ml');
  writeFileSync(table, 'mine');
  return { ...game, table: () => readFileSync(table, 'utf8') };
}

test.for([
  'dune b @runtest',
  'dune build @runtest',
  'dune runt',
  'dune test',
  'dune exe ./main.exe',
  'dune tes --disable-promotion',
])('%s promotes nothing', (line, context) => {
  const game = promotingProject(context);
  const { stderr } = game.record(['sh', '-c', `${line} --root=.`]);
  expect(game.table(), stderr).toBe('mine');
  expectDice(game.traced());
});

test('--auto-promote still promotes', (context) => {
  const game = promotingProject(context);
  game.record(['dune', 'test', '--root=.', '--auto-promote']);
  expect(game.table()).toBe('let n = 1');
});
