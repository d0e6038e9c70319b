// The library against whichever `ocaml` is on the PATH.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shuffle } from 'ocaml-random';
import { forOCaml } from 'ocaml-random/compat';
import { expect, test } from 'vitest';
import { output, ROOT } from '../../support/processes.js';
import { engineDriver, replay, viaBigInt, viaNumbers } from '../../support/replay.js';
import { needs } from '../../support/tools.js';
import { ENGINE_FILES, readCases, stepCount } from '../../support/vectors.js';
import { BANNER, RELEASE, VERSION } from './compile.js';
import { askOCaml, source } from './live.js';
import { newEngineCases } from './new-cases.js';

/** The steps that came later than OCaml 3.07: since when, and what the driver needs for them. */
const ADDITIONS = [
  [413, ['fullInt'], ''],
  [414, ['bits32', 'bits64', 'nativebits'], ''],
  [
    501,
    ['state', 'restore', 'split'],
    `let state () = State.to_binary_string (get_state ())
     let restore saved = set_state (State.of_binary_string saved)
     let child () = State.to_binary_string (split ())`,
  ],
  [
    502,
    ['intInRange', 'int32InRange', 'int64InRange', 'nativeintInRange', 'shuffle'],
    'let shuffled n = let a = Array.init n Fun.id in Array.shuffle ~rand:int a; a',
  ],
];

const lacking = [
  'initText',
  'initBytes',
  ...ADDITIONS.flatMap(([since, steps]) => (RELEASE < since ? steps : [])),
];

const PROGRAM = `module R = struct
  ${source('absent')}
  include Random
  let initial () = let start = get_state () in fun () -> set_state start
  ${ADDITIONS.map(([since, , code]) => (RELEASE >= since ? code : '')).join('\n')}
end
${source('driver')}`;

/** Whether this OCaml can run the step. Only OCaml 5 has a binary form. */
const canRun = ([name, argument]) =>
  !lacking.includes(name) &&
  (name !== 'restore' || argument.startsWith(Buffer.from('lxm1:').toString('hex')));

const drivers =
  VERSION &&
  [viaBigInt, viaNumbers(viaBigInt)].map((way) => engineDriver(forOCaml(BANNER), shuffle, way));

function expectAgreement(context, cases) {
  needs(context, 'ocaml', VERSION);
  const runnable = cases.map(({ steps }) => ({ steps: steps.filter(canRun) }));
  const live = askOCaml(PROGRAM, runnable);
  expect(stepCount(live)).toBeGreaterThan(1000);
  for (const driver of drivers)
    expect(replay(driver, live)).toEqual({ steps: stepCount(runnable), wrong: [] });
}

test(`${BANNER}: the calls of all committed vectors`, (context) => {
  expectAgreement(context, Object.values(ENGINE_FILES).flatMap(readCases));
});

test(`${BANNER}: new programs`, (context) => {
  expectAgreement(context, newEngineCases());
});

test(`${BANNER}: the porting example`, (context) => {
  needs(context, 'ocaml', VERSION);
  const printed = output('ocaml', ['examples/maze/maze.ml']);
  expect(output(process.execPath, ['--import', 'tsx', 'examples/maze/maze.ts', BANNER])).toBe(
    printed,
  );
  const recorded = `examples/maze/ocaml-${RELEASE < 500 ? '4.13.1' : '5.3.0'}.txt`;
  expect(readFileSync(join(ROOT, recorded), 'utf8')).toBe(printed);
});
