// The remedies and recipes of the porting guide, as they stand on the page, against live OCaml.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inNewNode, output, ROOT } from '../../support/processes.js';
import { blocksOf } from '../../support/samples.js';
import { compile, RELEASE, VERSION } from './compile.js';
import { LOG, recorded } from './recording.js';

const sampleWith = (text) => blocksOf('docs/porting.md', 'js').find((code) => code.includes(text));

const pairsOf = (first, second = first) => first.flatMap((a) => second.map((b) => [a, b]));

/** Requires that each case, an OCaml string and its port, gives the same text after the sample that holds `mark`. */
function expectSame(context, mark, cases, prelude = '') {
  const prints = cases.map(([ocaml]) => `let () = print_endline (${ocaml})`);
  const code = ['open Printf', prelude, ...prints].join('\n');
  const expected = output(compile(context, { 'main.ml': code }, 'ocamlc'), []).split('\n');
  const ports = inNewNode(
    `${sampleWith(mark)}; console.log(JSON.stringify([${cases.map(([, port]) => port)}].map(String)));`,
  );
  const labelled = (results) => cases.map(([ocaml], i) => `${ocaml} gives ${results[i]}`);
  expect(labelled(ports)).toEqual(labelled(expected));
}

test('div, mod and Math.trunc, with the sign of a zero', (context) => {
  const integers = [0, 1, -1, 2, -2, 6, -6, 7, -7, 2 ** 53 - 1, 2 - 2 ** 53];
  const cases = pairsOf(integers, integers.slice(1)).flatMap(([a, b]) => [
    [`(${a}) / (${b})`, `div(${a}, ${b})`],
    [`(${a}) mod (${b})`, `mod(${a}, ${b})`],
  ]);
  cases.push(['int_of_float (-2.7)', 'Math.trunc(-2.7)']);
  const asFloats = cases.map(([ocaml, port]) => [
    `sprintf "%.0f" (float (${ocaml}))`,
    `${port}.toLocaleString('en', { useGrouping: false })`,
  ]);
  expectSame(context, 'const div', asFloats);
});

test('a sort of numbers, which leaves its argument alone', (context) => {
  const numbers = [9, -1, 100, -20, 10, 9];
  const ocaml = `let l = [${numbers.join(';')}] in String.concat "," (List.map string_of_int (List.sort compare l @ l))`;
  expectSame(context, 'const sorted', [[ocaml, `((l) => [...sorted(l), ...l])([${numbers}])`]]);
});

test('arithmetic on 63 bits', (context) => {
  const integers = [1n, -1n, -7n, 2n ** 31n, 3n ** 39n, 2n ** 62n - 1n, -(2n ** 62n)];
  const plain = { mod: '%', land: '&', lor: '|', lxor: '^' };
  const cases = [
    ...pairsOf(integers).flatMap(([a, b]) => [
      ...[...'+-*/'].map((sign) => [`(${a}) ${sign} (${b})`, `wrap(${a}n ${sign} ${b}n)`]),
      ...Object.entries(plain).map(([name, sign]) => [
        `(${a}) ${name} (${b})`,
        `${a}n ${sign} ${b}n`,
      ]),
    ]),
    ...pairsOf(integers, [0, 1, 31, 62]).flatMap(([a, bits]) => [
      [`(${a}) lsl ${bits}`, `wrap(${a}n << ${bits}n)`],
      [`(${a}) asr ${bits}`, `${a}n >> ${bits}n`],
      [`(${a}) lsr ${bits}`, `lsr(${a}n, ${bits}n)`],
    ]),
    ...integers.map((a) => [`mix (${a})`, `mix(${a}n)`]),
  ];
  const asText = cases.map(([ocaml, port]) => [`string_of_int (${ocaml})`, port]);
  expectSame(context, 'const wrap', asText, sampleWith('const wrap').match(/let mix.*/)[0]);
});

test('a list that is built by consing', (context) => {
  const ocaml = 'String.concat "," (List.map string_of_int (upto 4 1 []))';
  const prelude = sampleWith('function upto').match(/let rec upto.*/)[0];
  expectSame(context, 'function upto', [[ocaml, 'upto(4)']], prelude);
});

test('a pick from a list of one moves the state on', (context) => {
  const ocaml = 'Random.init 42; ignore (pick [ 0 ]); string_of_int (Random.int 1000000)';
  const engine = `(await import('ocaml-random/compat')).forOCaml('${VERSION}')`;
  const port = `((r) => (r.init(42), r.int(1), r.int(1e6)))(${engine})`;
  expectSame(
    context,
    'const pick',
    [[ocaml, port]],
    sampleWith('const pick').match(/let pick.*/)[0],
  );
});

test('compare, on each kind of value that it claims', (context) => {
  const json = JSON.stringify;
  const lists = [[], [0], [9], [10], [9, 1], [9, 1, 0], [-1, 5]];
  const list = (items) => `[${items.join(';')}]`;
  const kinds = [
    ['', 'a', 'ab', 'B', '10', '9', 'é', '語'].map((text) => [json(text), text]),
    pairsOf([false, true], [-0.5, 9.5, 10.5]).map((pair) => [`(${pair})`, pair]),
    lists.map((items) => [list(items), items]),
    pairsOf(lists.slice(2, 5), [2, 10]).map(([l, n]) => [`(${list(l)}, ${n})`, [l, n]]),
    lists.map((items) => [`Array.of_list ${list(items)}`, [items.length, ...items]]),
    pairsOf([1, 2]).map(([y, x]) => [`{ x = ${x}; y = ${y} }`, [y, x]]),
  ];
  const cases = kinds
    .flatMap((values) => pairsOf(values))
    .map(([[a, portA], [b, portB]]) => [
      `string_of_int (compare (${a}) (${b}))`,
      `compare(${json(portA)}, ${json(portB)})`,
    ]);
  expectSame(context, 'function compare', cases, 'type point = { y : int; x : int }');
});

test('the padding of integers and strings', (context) => {
  const flags = ['', '2', '6', '-6', '06', '+6', '+06', ' 6', '-+6'];
  const cases = [
    ...pairsOf(flags, [0, 7, -42, 123456, 1 - 2 ** 53]).map(([flag, n]) => [
      `sprintf "%${flag}d" (${n})`,
      `formatFloat('%${flag}.0f', ${n})`,
    ]),
    ...['', 'orc', 'épée', '🎲', 'a long name'].flatMap((text) => [
      [`sprintf "%8s" "${text}"`, `padLeft('${text}', 8)`],
      [`sprintf "%-8s" "${text}"`, `padRight('${text}', 8)`],
    ]),
  ];
  expectSame(context, 'const padLeft', cases);
});

/** Records `code`, and gives a function that runs a port of it. That may import the guide's switch and seed. */
function withRecipes(context, code, libraries) {
  const { cwd, stdout } = recorded(context, code, libraries);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/ocaml-random'));
  const engine = RELEASE < 500 ? 'Random4' : 'Random5';
  writeFileSync(join(cwd, 'random.mjs'), sampleWith('traced(Plain').replace('Random5', engine));
  writeFileSync(join(cwd, 'seed.mjs'), sampleWith('export const seed'));
  function runPort(seed, draws, TRACE, PLACES) {
    const port = `import { finish, Random } from './random.mjs';
      import { seed } from './seed.mjs';
      Random.init(${seed});
      for (let i = 0; i < ${draws}; i++) process.stdout.write(String(Random.int(100)));
      finish();`;
    const args = ['--input-type=module', '--eval', port];
    return spawnSync(process.execPath, args, { cwd, env: { TRACE, PLACES }, encoding: 'utf8' });
  }
  return { stdout, runPort };
}

const THREE_DRAWS = 'for _ = 1 to 3 do print_int (Random.int 100) done';

test('the switch checks a port if TRACE is set, and else only runs it', (context) => {
  const { stdout, runPort } = withRecipes(context, `let () = Random.init 42; ${THREE_DRAWS}`);
  for (const TRACE of [undefined, '', LOG])
    expect(runPort(42, 3, TRACE)).toMatchObject({ status: 0, stdout });
  expect(runPort(42, 2).status).toBe(0);
  expect(runPort(42, 2, LOG).stderr).toContain('TraceMismatch');
  expect(runPort(42, 2, LOG, '1').stdout).toMatch(/main.ml.*'int 100'/);
});

test('a seed from the clock is taken from the log', (context) => {
  // A day ago, so that the port's own clock cannot agree by chance.
  const code = `let () = Random.init (int_of_float (Unix.time ()) - 86400); ${THREE_DRAWS}`;
  const { stdout, runPort } = withRecipes(context, code, '-I +unix unix.cma');
  expect(runPort('seed', 3, LOG)).toMatchObject({ status: 0, stdout });
  expect(runPort('Date.now()', 3, LOG).stderr).toMatch(/from the clock.* line \d of the log/);
});
