// What the porting guide says of the maths library, of hashes and of sets, against live OCaml.
import { forOCaml } from 'ocaml-random/compat';
import { hashtblHash } from 'ocaml-random/porting';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inNewNode, output } from '../../support/processes.js';
import { blocksOf } from '../../support/samples.js';
import { compile, VERSION } from './compile.js';
import { recorded } from './recording.js';

const COUNT = 20_000;

test("the guide's recipe gives OCaml's last bit, where Math does not", (context) => {
  const program = compile(context, {
    'main.ml': `let () = for i = 1 to ${COUNT} do let x = float i /. 997. in
      List.iter (Printf.printf "%.17g ") [ exp x; log x; sin x; cos x; x ** 1.7 ] done`,
  });
  const ocaml = output(program, []).trim().split(' ').map(Number);
  const resultsAfter = (code) =>
    inNewNode(`${code}
      const xs = Array.from({ length: ${COUNT} }, (_, i) => (i + 1) / 997);
      console.log(JSON.stringify(xs.flatMap((x) => [exp(x), log(x), sin(x), cos(x), pow(x, 1.7)])));`);
  const misses = (results) => ocaml.filter((value, i) => value !== results[i]).length;
  const recipe = blocksOf('docs/porting.md', 'js').find((code) => code.includes('koffi'));
  expect([ocaml.length, misses(resultsAfter(recipe))]).toEqual([5 * COUNT, 0]);
  expect(misses(resultsAfter('const { exp, log, sin, cos, pow } = Math;'))).toBeGreaterThan(0);
});

test('a port on Math passes, with its own results and one warning', (context) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const code =
    'let () = Random.init 1; for i = 1 to 500 do ignore (Random.float (exp (float i /. 97.))) done';
  const [Random, untraced] = [recorded(context, code).traced(), forOCaml(VERSION).State.make(1)];
  Random.init(1);
  for (let i = 1; i <= 500; i++)
    expect(Random.float(Math.exp(i / 97))).toBe(untraced.float(Math.exp(i / 97)));
  expect([Random.finish().draws, warn.mock.calls.length]).toEqual([500, 1]);
});

test('chars, constructors, whole floats, powers and Set.exists are as the guide says', (context) => {
  const program = compile(context, {
    'main.ml': `type t = A | B of int | C module S = Set.Make (Int)
      let () = List.iter (Printf.printf "%d ") [ Hashtbl.hash 'a'; Hashtbl.hash C; Hashtbl.hash 3. ];
        Printf.printf "%g %g " (1. ** Int64.float_of_bits 0x7ff8000000000000L) ((-1.) ** infinity);
        ignore (S.exists (fun x -> print_int x; false) (S.of_list [ 1; 2; 3; 4; 5 ]))`,
  });
  const [char, constant, float, ...rest] = output(program, []).split(' ').map(Number);
  expect([char, constant, ...rest]).toEqual([hashtblHash(97), hashtblHash(1), 1, 1, 21345]);
  expect(float).not.toBe(hashtblHash(3));
});
