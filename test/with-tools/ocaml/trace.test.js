// The trace from end to end: the command, a real compiler, and a port.
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { shuffle } from 'ocaml-random';
import { forOCaml } from 'ocaml-random/compat';
import { traced } from 'ocaml-random/porting';
import { describe, expect, test } from 'vitest';
import { bytesPrinted } from '../../support/command.js';
import { output, ROOT } from '../../support/processes.js';
import { lineOf, readPage } from '../../support/samples.js';
import { needs, onPath } from '../../support/tools.js';
import { compile, folderWith, RELEASE, VERSION } from './compile.js';

const MAZE = readPage('examples/maze/maze.ml');
const PORT = readPage('examples/maze/maze.ts');

function shadow(context, version = VERSION) {
  needs(context, 'ocaml', VERSION);
  return bytesPrinted(`trace --ocaml ${version}`).toString();
}

/** Runs `program`, and gives what it printed and the default log. */
function run(program) {
  const cwd = dirname(program);
  return {
    printed: output(program, [], { cwd }),
    log: readFileSync(join(cwd, 'ocaml-random.trace')),
  };
}

const BUILDS = {
  ocamlopt: (context) => compile(context, { 'random.ml': shadow(context), 'maze.ml': MAZE }),
  dune(context) {
    const cwd = folderWith({
      'dune-project': '(lang dune 2.0)',
      'bin/dune': '(executable (name maze))',
      'bin/random.ml': shadow(context),
      'bin/maze.ml': MAZE,
    });
    output(needs(context, 'dune', onPath('dune')), ['build', '--root', '.', 'bin/maze.exe'], {
      cwd,
    });
    return join(cwd, '_build/default/bin/maze.exe');
  },
};

/** Runs the maze port against `log`, with each pair of `edits` replaced. */
function runPort(log, edits = [], version = VERSION) {
  const code = edits.reduce((text, [from, to]) => {
    expect(text).toContain(from);
    return text.replace(from, to);
  }, PORT);
  const cwd = folderWith({ 'maze.mts': code, log, 'node_modules/.keep': '' });
  symlinkSync(ROOT, join(cwd, 'node_modules/ocaml-random'));
  const args = ['--import', import.meta.resolve('tsx'), 'maze.mts', version, 'log'];
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
}

describe.for(Object.keys(BUILDS))('the maze, built by %s', (tool) => {
  test('prints what it did without the trace, and the port passes', (context) => {
    const { printed, log } = run(BUILDS[tool](context));
    expect(printed).toBe(output('ocaml', ['examples/maze/maze.ml']));
    const { status, stdout, stderr } = runPort(log);
    expect([status, stdout]).toEqual([0, printed]);
    expect(stderr).toContain('349 draws agree');
    const pair = `maze.ml:${lineOf(MAZE, 'Random.int (i + 1)')}:13 .*maze.mts:${lineOf(PORT, 'shuffle(Random')}:`;
    expect(stderr.match(new RegExp(pair, 'g'))).toHaveLength(1);
  });

  test('each planted mistake is found at its line, with its cause', (context) => {
    const { log } = run(BUILDS[tool](context));
    const [y, x] = ['const y = Random.int(height);', 'const x = Random.int(width);'];
    const mistakes = [
      [[`${y}\n  ${x}`, `${x}\n  ${y}`], 330, '(Random.int width', y, 'two draws are swapped'],
      [['Random.init(2026);', ''], 1, 'Random.init', 'shuffle(Random', 'a missing seed'],
      [['init(2026)', 'init(2025)'], 1, 'Random.init', 'Random.init', 'the port has another seed'],
      [['(-20, 99)', '(-20, 100)'], 332, 'lo + Random', '(-20, 99)', 'The argument is wrong'],
      [
        ['let x = 1', 'let x = 0'],
        330,
        '(Random.int width',
        'float(1)',
        'the two programs seem to go different ways',
      ],
      [
        [", 'D']", ']'],
        345,
        '(Random.int width',
        undefined,
        'the port has ended, and OCaml goes on',
      ],
    ];
    for (const [edit, draw, inOCaml, inPort, cause] of mistakes) {
      const { status, stderr } = runPort(log, [edit]);
      expect(status).toBe(1);
      expect(stderr).toContain(`TraceMismatch: the port differs from OCaml at draw ${draw}\n`);
      expect(stderr).toMatch(new RegExp(`OCaml: .* at \\S*maze.ml:${lineOf(MAZE, inOCaml)}:`));
      if (inPort)
        expect(stderr).toMatch(new RegExp(`port: .* at maze.mts:${lineOf(PORT, inPort)}:`));
      expect(stderr).toMatch(new RegExp(`(Likely cause:|  -|Look first at .*:) ${cause}`));
    }
    expect(runPort(log, [], RELEASE < 500 ? '5.3' : '4.14').stderr).toContain(
      'Likely cause: the engine of the wrong version',
    );
  });
});

/** Each call in OCaml, its port, and its first release. `$` is the place of a state; `_` of a state or `()`. */
const CALLS = [
  ['bits _', (r) => r.bits()],
  ['bool _', (r) => r.bool()],
  ['int $ 1000', (r) => r.int(1000)],
  ['int32 $ 77l', (r) => r.int32(77)],
  ['int64 $ Int64.max_int', (r) => r.int64(2n ** 63n - 1n)],
  ['nativeint $ 5n', (r) => r.nativeint(5)],
  ['float $ 0.1', (r) => r.float(0.1)],
  ['float $ 1e-320', (r) => r.float(1e-320)],
  ['float $ (-0.)', (r) => r.float(-0)],
  ['float $ neg_infinity', (r) => r.float(-Infinity)],
  ['float $ nan', (r) => r.float(NaN)],
  ['float $ 1.', (r) => r.fillFloat(new Float32Array(1))],
  ['full_int $ max_int', (r) => r.fullInt(2n ** 62n - 1n), 413],
  ['bits32 _', (r) => r.fillBytes(new Uint8Array(3)), 414],
  ['bits64 _', (r) => r.bits64(), 414],
  ['nativebits _', (r) => r.nativebits(), 414],
  ['split _', (r) => r.split(), 500],
  ['int_in_range $ ~min:(-5) ~max:5', (r) => r.intInRange(-5, 5), 502],
  ['int32_in_range $ ~min:(-5l) ~max:5l', (r) => r.int32InRange(-5, 5), 502],
  ['int64_in_range $ ~min:Int64.min_int ~max:5L', (r) => r.int64InRange(-(2n ** 63n), 5), 502],
  ['nativeint_in_range $ ~min:1n ~max:5n', (r) => r.nativeintInRange(1, 5), 502],
].filter(([, , since = 0]) => since <= RELEASE);

test.for(['ocamlc', 'ocamlopt'])(
  'every call and seeding is logged under %s',
  (compiler, context) => {
    const all = (module, state) =>
      CALLS.map(
        ([call]) =>
          `ignore (${module}.${call.replace(/ _$/, ` ${state || '()'}`).replace('$', state)});`,
      ).join('\n');
    const code = `let () =
    Random.self_init (); ${all('Random', '')}
    Random.full_init [| min_int; 2 |]; Random.full_init [||]; ignore (List.map Random.int [ 5; 5 ]);
    let s = Random.State.make [| 1; 2 |] in ${all('Random.State', 's')}
    let s : Stdlib.Random.State.t = Random.State.make_self_init () in ${all('Random.State', 's')}`;
    const files = { 'random.ml': shadow(context), 'main.ml': `${code} ()` };
    const { log } = run(compile(context, files, compiler));
    expect(log.toString().match(/ @ (?!main\.ml:\d+:\d+\n).*/g)).toBe(null);

    const Random = traced(forOCaml(VERSION), log);
    const port = (r) => CALLS.map(([, call]) => call(r));
    Random.selfInit();
    port(Random);
    Random.fullInit([-(2n ** 62n), 2]);
    Random.fullInit([]);
    Random.fillInt([0, 0], 5);
    port(Random.State.make([1, 2]));
    port(Random.State.makeSelfInit());
    const draws = CALLS.filter(([call]) => !call.startsWith('split')).length;
    expect(Random.finish()).toEqual({ draws: 3 * draws + 2, complete: true });
  },
);

test('two swapped draws with equal arguments show in the places', (context) => {
  const code = 'let _ = (Random.int 9,\n Random.int 9)';
  const { log } = run(compile(context, { 'random.ml': shadow(context), 'main.ml': code }));
  const module = forOCaml(VERSION);
  module.init(RELEASE < 500 ? 27182818 : 314159265);
  const Random = traced(module, log, { places: true });
  Random.int(9);
  Random.int(9);
  const places = Random.places();
  expect(places.map(({ ocaml }) => ocaml)).toEqual(['main.ml:2:2', 'main.ml:1:10']);
  const [first, second] = places.map(({ port }) => Number(port.split(':').at(-2)));
  expect(second).toBe(first + 1);
});

test('the module for 4.08 logs without -g, to the named file, and warns of a newer compiler', (context) => {
  const files = {
    'random.ml': shadow(context, '4.08'),
    'main.ml': 'let _ = Random.init 1; Random.bits (); raise Exit',
  };
  const program = compile(context, files, 'ocamlc', ['-w', '-a']);
  const path = `${program}.log`;
  const { stderr } = spawnSync(program, { env: { OCAML_RANDOM_TRACE: path }, encoding: 'utf8' });
  expect(stderr.includes(`trace --ocaml ${VERSION}`)).toBe(RELEASE >= 413);
  const Random = traced(forOCaml(VERSION), readFileSync(path));
  Random.init(1);
  expect(() => Random.bool()).toThrow(/OCaml: bits = \d+ at an unknown place \(compile with -g\)/);
});

test('under dune, one random.ml in its own library serves a library and an executable', (context) => {
  const dune = needs(context, 'dune', onPath('dune'));
  const sources = {
    'dune-project': '(lang dune 2.0)',
    'lib/dice.ml': 'let roll () = 1 + Random.int 6',
    'bin/main.ml': 'let () = Random.init 1; ignore (Dice.roll ()); ignore (Random.bool ())',
  };
  const exec = (cwd) =>
    spawnSync(dune, ['exec', '--root=.', 'bin/main.exe'], { cwd, encoding: 'utf8' });

  const cwd = folderWith({
    ...sources,
    'random/dune': readPage('docs/tracing.md').match(/\(library \(name random\).*\)/)[0],
    'random/random.ml': shadow(context),
    'lib/dune': '(library (name dice) (libraries random))',
    'bin/dune': '(executable (name main) (libraries dice random))',
  });
  expect(exec(cwd).status).toBe(0);
  const Random = traced(forOCaml(VERSION), readFileSync(join(cwd, 'ocaml-random.trace')));
  Random.init(1);
  Random.int(6);
  Random.bool();
  expect(Random.finish()).toEqual({ draws: 2, complete: true });

  const twoCopies = folderWith({
    ...sources,
    'lib/random.ml': shadow(context),
    'bin/random.ml': shadow(context),
    'lib/dune': '(library (name dice))',
    'bin/dune': '(executable (name main) (libraries dice))',
  });
  expect(exec(twoCopies)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a second copy would overwrite'),
  });
});

test.for([
  ['no draws in', 'let _ = Random.init 1; Stdlib.Random.bits ()'],
  ['another program wrote', `let _ = Random.bits (); Sys.command "seq 999 > ocaml-random.trace"`],
])('the module says: %s', ([complaint, code], context) => {
  const program = compile(context, { 'random.ml': shadow(context), 'main.ml': code });
  const { status, stderr } = spawnSync(program, { cwd: dirname(program), encoding: 'utf8' });
  expect([status, stderr]).toEqual([0, expect.stringContaining(`random.ml: ${complaint}`)]);
});

test('a program that is killed leaves what it drew', (context) => {
  const code = 'let _ = Random.bits (); Sys.command "kill -KILL $PPID"';
  const program = compile(context, { 'random.ml': shadow(context), 'main.ml': code });
  expect(spawnSync(program, { cwd: dirname(program) }).signal).toBe('SIGKILL');
  expect(readFileSync(join(dirname(program), 'ocaml-random.trace'), 'utf8')).toMatch(
    /\nbits = .*\n$/,
  );
});

test('ten million draws, and a mistake in the last', { tags: ['one-ocaml'] }, (context) => {
  const code =
    'let () = Random.init 1; for _ = 1 to 10_000 do for i = 1000 downto 1 do ignore (Random.int (i + 1)) done done';
  const { log } = run(compile(context, { 'random.ml': shadow(context), 'main.ml': code }));
  const Random = traced(forOCaml(VERSION), log);
  Random.init(1);
  const items = new Uint8Array(1001);
  for (let i = 1; i < 10_000; i++) shuffle(Random, items);
  for (let i = 1000; i > 1; i--) Random.int(i + 1);
  expect(() => Random.int(3)).toThrow('at draw 10000000\n');
});

// OCaml 4 has no domains.
if (RELEASE >= 500) {
  test('Domain.spawn moves the parent on as one split does', (context) => {
    const code =
      'let () = Random.init 42; Domain.join (Domain.spawn ignore); print_int (Random.int 100)';
    const { printed, log } = run(
      compile(context, { 'random.ml': shadow(context), 'main.ml': code }),
    );
    const Random = traced(forOCaml(VERSION), log);
    Random.init(42);
    Random.split();
    expect([printed, Random.int(100)]).toEqual(['51', 51]);
  });
}
