// What the porting guide says of QCheck's ranges, against the installed QCheck.
// @module-tag one-ocaml
import { forOCaml } from 'ocaml-random/compat';
import { expect, test } from 'vitest';
import { output } from '../../support/processes.js';
import { readPage } from '../../support/samples.js';
import { needs } from '../../support/tools.js';
import { compileWithPackage, packageVersion } from './compile.js';

const RANGES = [
  [0, 2e9, 'differs'],
  [0, 2 ** 30 - 1, 'differs'],
  [-1, 0, 'differs'],
  [2 ** 30 - 9, 2 ** 30, 'differs'],
  [-(2 ** 30) - 1, 9 - 2 ** 30, 'differs'],
  [0, 9, 'agrees'],
  [-9, -1, 'agrees'],
  [1, 2 ** 30 - 1, 'agrees'],
  [-(2 ** 30), -2, 'agrees'],
];

test('int_range is intInRange, unless it crosses zero or reaches 2^30', (context) => {
  needs(context, 'QCheck', packageVersion('qcheck-core') !== undefined);
  const program = compileWithPackage(
    'qcheck-core',
    `let () = print_endline Sys.ocaml_version; List.iter (fun (low, high) ->
      let state = Random.State.make [| 42 |] in
      for _ = 1 to 50 do Printf.printf "%d " (QCheck.Gen.int_range low high state) done;
      print_newline ()) [ ${RANGES.map(([low, high]) => `(${low}, ${high})`).join('; ')} ]`,
  );
  const [version, ...lines] = output(program, []).split('\n');
  const ours = RANGES.map(([low, high]) => {
    const state = forOCaml(version).State.make(42);
    return Array.from({ length: 50 }, () => `${state.intInRange(low, high)} `).join('');
  });
  const verdict = (i) => (ours[i] === lines[i] ? 'agrees' : 'differs');
  expect(RANGES.map(([low, high], i) => [low, high, verdict(i)])).toEqual(RANGES);
  if (version.startsWith('4.')) {
    const [theirs, mine] = [lines[0], ours[0]].map((line) => Number.parseInt(line, 10));
    expect(readPage('docs/porting.md')).toContain(`${theirs}, and \`intInRange\` gives ${mine}`);
  }
});
