// What `explain` says of the order of evaluation, against what the programs of both compilers do.
import { expect, test } from 'vitest';
import { output } from '../../support/processes.js';
import { needs, onPath } from '../../support/tools.js';
import { compile } from './compile.js';
import { allForms, PRELUDE } from './forms.js';
import { recorded } from './recording.js';

const FIRST_LINE = PRELUDE.split('\n').length + 1;
const DRAW = /\b[abc](?= \(\))/g;

/** The pairs of letters that `order` has in that order. */
const pairsIn = (order) =>
  [...order].flatMap((first, i) => [...order.slice(i + 1)].map((second) => first + second));

/** `pairs` and what follows from them, such as `ca` from `cb` and `ba`. */
const closed = (pairs) =>
  pairs.flatMap((one) => [
    one,
    ...pairs.filter((two) => two[0] === one[1]).map((two) => one[0] + two[1]),
  ]);

test('explain has the true order of each form, and flags just those that differ natively', (context) => {
  needs(context, 'ocamlopt', onPath('ocamlopt'));
  const forms = allForms();
  const lines = forms.map(
    (form) =>
      `let run () = Sys.opaque_identity (${form}) let () = ignore (run ()); print_newline ()`,
  );
  const code = [PRELUDE, ...lines].join('\n');
  const game = recorded(context, code);
  expect(game.status, game.stderr).toBe(0);
  const bytecode = game.stdout.split('\n');
  const program = compile(context, { 'main.ml': code }, 'ocamlopt', ['-w', '-a']);
  const native = output(program, []).split('\n');

  function listedUnder(words) {
    const listed = forms.map(() => []);
    for (const text of game.section(words) ?? []) {
      // Only a form in which OCaml makes a call without a place may raise a doubt.
      const [, doubted] = /no place for a call .* < main.ml:(\d+):/.exec(text) ?? [];
      if (doubted) expect(forms[doubted - FIRST_LINE]).toMatch(/lazy|object |Sum/);
      else expect(text).not.toContain('not known');
      const [, line, ...columns] = /^main.ml:(\d+):(\d+) before main.ml:\1:(\d+)$/.exec(text) ?? [];
      const drawAt = (column) => lines[line - FIRST_LINE].slice(column - 1).match(DRAW)[0];
      if (line) listed[line - FIRST_LINE].push(columns.map(drawAt).join(''));
    }
    return listed;
  }
  const [flagged, swapped] = ['native build', 'right to left'].map(listedUnder);

  const wrong = forms.flatMap((form, i) => {
    const written = form.match(DRAW).join('');
    const [inBytecode, inNative] = [bytecode[i], native[i]].map(pairsIn);
    const told = closed([
      ...flagged[i],
      ...swapped[i],
      ...pairsIn(written).filter((pair) => inBytecode.includes(pair)),
    ]);
    const isRight =
      bytecode[i].length === written.length &&
      flagged[i].length > 0 === (bytecode[i] !== native[i]) &&
      flagged[i].every((pair) => inBytecode.includes(pair) && !inNative.includes(pair)) &&
      swapped[i].every((pair) => inBytecode.includes(pair) && inNative.includes(pair)) &&
      swapped[i].every((pair) => !pairsIn(written).includes(pair)) &&
      inBytecode.every((pair) => told.includes(pair));
    const says = `flags [${flagged[i]}], swaps [${swapped[i]}]`;
    return isRight ? [] : `${form}: bytecode ${bytecode[i]}, native ${native[i]}; explain ${says}`;
  });
  expect(wrong).toEqual([]);
  expect(forms.length).toBeGreaterThan(500);
  expect(forms.filter((form) => form.includes('external')).length).toBeGreaterThan(150);
});
