// `ocaml-random/porting` against live OCaml and Base.
import { forOCaml } from 'ocaml-random/compat';
import * as porting from 'ocaml-random/porting';
import { expect, test } from 'vitest';
import { output } from '../../support/processes.js';
import { skip } from '../../support/programs.js';
import { replayPorting, replaySurroundings } from '../../support/replay-porting.js';
import { compile, compileWithBase, RELEASE, VERSION } from './compile.js';
import { source } from './live.js';

test('new cases of Base, Hashtbl.hash, List.sort and Marshal', {
  tags: ['one-ocaml'],
}, (context) => {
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
