// `ocaml-random/porting` and the porting guide, against live OCaml and Base.
import { forOCaml } from 'ocaml-random/compat';
import * as porting from 'ocaml-random/porting';
import { expect, test } from 'vitest';
import { output } from '../support/processes.js';
import { skip } from '../support/programs.js';
import { replayPorting, replaySurroundings } from '../support/replay-porting.js';
import { readPage } from '../support/samples.js';
import { needs } from '../support/tools.js';
import {
  compile,
  compileWithBase,
  compileWithPackage,
  packageVersion,
  RELEASE,
  VERSION,
} from './compile.js';
import { source } from './live.js';

test('new cases of Base, Hashtbl.hash, List.sort and Marshal', (context) => {
  const program = compileWithBase(context, source('porting'));
  const lines = output(program, [process.env.ORACLE_SEED ?? '20261220', '400'])
    .trim()
    .split('\n');
  const cases = lines.map((line) => JSON.parse(line));
  expect(replayPorting(porting, forOCaml, cases)).toEqual({ cases: 2400, wrong: [] });
});

test('new cases of Hashtbl, Array.sort and the printing of floats', (context) => {
  const program = compile(context, { 'main.ml': source('order_and_print') });
  const lines = output(program, [process.env.ORACLE_SEED ?? '20261221', '400'])
    .trim()
    .split('\n');
  const cases = lines.map((line) => JSON.parse(line));
  expect(replaySurroundings(porting, cases)).toEqual({ cases: 6000, wrong: [] });
});

test('OCaml reads what toMarshal writes, and fromMarshal what it writes back', (context) => {
  const program = compile(context, {
    'main.ml': `let () = try while true do
        let state : Random.State.t = input_value stdin in
        for _ = 1 to 100 do ignore (Random.State.bits state) done;
        output_value stdout state
      done with End_of_file -> ()`,
  });
  const module = forOCaml(VERSION);
  const states = [0, 1, 54, 55, 9000].map((drawn) => skip(module.State.make(drawn), drawn));
  // Small cells take each of the shorter forms of an integer.
  if (RELEASE < 500) {
    const cells = Int32Array.from({ length: 55 }, (_, i) => 2 ** (i >> 1) - (i & 1));
    states.push(module.State.fromJSON(`lfsr2:${Buffer.from(cells.buffer).toString('hex')}00`));
  }
  let back = output(program, [], {
    input: Buffer.concat(states.map(porting.toMarshal)),
    encoding: null,
  });
  for (const state of states) {
    skip(state, 100);
    expect(porting.fromMarshal(module, back)).toEqual(state);
    back = back.subarray(porting.toMarshal(state).length);
  }
  expect(back).toHaveLength(0);
});

/** The expressions in the guide's table, and the order that it gives for each. */
const ORDERS = Array.from(
  readPage('docs/order.md').matchAll(/^\| .*? \| (`.*`) \| (a, b|b, a|either) \|$/gm),
  ([, cell, order]) =>
    Array.from(cell.matchAll(/`(.*?)`/g), ([, code]) => [code.replaceAll('\\|', '|'), order]),
).flat();

function ordersProgram(expressions) {
  const runs = expressions.map((code) => `let () = ignore (${code}); print_newline ()`);
  return `type point = { x : int; y : int }
    let a () = print_string "a"; 1
    let b () = print_string "b"; 1
    let f x = if x > 0 then (fun y -> x + y) else (fun y -> y)
    let g ~x ~y = x + y
    let gen draw _ = draw ()
    let count = let calls = ref 0 in fun (_ : Random.State.t) -> incr calls; !calls
    let st = Random.State.make [||]
    let cells = [| 0; 0 |]
    let grid = [| cells; cells |]
    let draws = [| a; b |]
    let rec recurse = function [] -> [] | draw :: rest -> draw () :: recurse rest
    ${runs.join('\n')}`;
}

const ordersOf = (program) =>
  output(program, [])
    .trim()
    .split('\n')
    .map((line) => [...line].join(', '));

test.for(['ocamlc', 'ocamlopt'])(
  "the guide's order of evaluation holds for %s",
  (compiler, context) => {
    const fixed = ORDERS.filter(([code, order]) => order !== 'either' && !/Base|QCheck/.test(code));
    expect(fixed.length).toBeGreaterThanOrEqual(18);
    const code = ordersProgram(fixed.map(([expression]) => expression));
    const orders = ordersOf(compile(context, { 'main.ml': code }, compiler, ['-w', '-a']));
    expect(fixed.map(([expression], i) => [expression, orders[i]])).toEqual(fixed);
  },
);

test.for([
  ['Base', 'base', 1],
  ['QCheck', 'qcheck-core', 2],
])("the guide's order holds for %s", ([module, name, count], context) => {
  needs(context, module, packageVersion(name) !== undefined);
  const rows = ORDERS.filter(([expression]) => expression.includes(module));
  expect(rows).toHaveLength(count);
  const program = compileWithPackage(name, ordersProgram(rows.map(([code]) => code)));
  expect(ordersOf(program)).toEqual(rows.map(([, order]) => order));
});

test("the guide's order holds for QCheck's list_repeat", (context) => {
  needs(context, 'QCheck', packageVersion('qcheck-core') !== undefined);
  const [, claim] = readPage('docs/order.md').match(/`(.*)` \| last to first \|$/m);
  const code = ordersProgram([`print_string (string_of_bool (${claim.split('`').at(-1)}))`]);
  expect(output(compileWithPackage('qcheck-core', code), [])).toBe('true\n');
});
