// What the porting guide says of ReScript, against its compiler.
// @module-tag one-ocaml
import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random4 } from 'ocaml-random/compat';
import { Hashtbl, hashtblHash } from 'ocaml-random/porting';
import { expect, test } from 'vitest';
import { output, ROOT } from '../../support/processes.js';
import { readPage } from '../../support/samples.js';
import { needs } from '../../support/tools.js';
import { folderWith } from './compile.js';

const TOOLS = join(ROOT, 'test/tools/node_modules');
const BSC = join(TOOLS, 'rescript/bsc');
const GUIDE = readPage('docs/porting.md').replace(/\s+/g, ' ');

/** The values that `code`, in ReScript's syntax, passes to `show`. */
function shownBy(context, code) {
  needs(context, 'rescript', existsSync(BSC));
  const cwd = folderWith({
    'main.res': `let show = value => Js.log(Js.Json.stringifyAny(value))\n${code}`,
  });
  symlinkSync(TOOLS, join(cwd, 'node_modules'));
  const compiled = output(process.execPath, [BSC, '-uncurried', '-w', '-a', 'main.res'], { cwd });
  writeFileSync(join(cwd, 'main.cjs'), compiled);
  const lines = output(process.execPath, ['main.cjs'], { cwd }).trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

test('its generator is Random4, and a tuple draws from left to right', (context) => {
  const [pair, ...rounds] = shownBy(
    context,
    `Random.init(42); show((Random.int(5), Random.int(9)))
    Random.full_init([-7, 2147483647])
    for i in 1 to 200 {
      show((Random.bits(), Random.int(i * 5000000), Random.float(2.5), Random.bool(),
        Random.int32(Int32.of_int(2000000000)), Int64.to_string(Random.int64(Int64.max_int))))
    }`,
  );
  expect(GUIDE).toContain(`gives ${pair.join(' and ')}, where OCaml 4`);
  const state = Random4.State.make([-7, 2147483647]);
  const round = (i) => [
    state.bits(),
    state.int(i * 5e6),
    state.float(2.5),
    state.bool(),
    state.int32(2e9),
    `${state.int64(2n ** 63n - 1n)}`,
  ];
  expect(rounds).toEqual(Array.from({ length: 200 }, (_, i) => round(i + 1)));
});

const ORDERS = [
  ['f(a(), b())', 'ab'],
  ['a() + b()', 'ab'],
  ['(a(), b())', 'ab'],
  ['list{a(), b()}', 'ab'],
  ['[a(), b()]', 'ab'],
  ['grid[a()][b()]', 'ab'],
  ['cells[a()] = b()', 'ab'],
  ['{y: b(), x: a()}', 'ab'],
  ['g(~y=b(), ~x=a())', 'ab'],
  ['a() |> f(b())', 'ba'],
];

test("its order of evaluation is the guide's", (context) => {
  const orders = shownBy(
    context,
    `type point = {x: int, y: int}
    let order = ref("")
    let a = () => { order := order.contents ++ "a"; 1 }
    let b = () => { order := order.contents ++ "b"; 1 }
    let f = (x, y) => x + 2 * y
    let g = (~x, ~y) => x + 2 * y
    let cells = [0, 0]
    let grid = [cells, cells]
    let report = value => { show((order.contents, value)); order := "" }
    ${ORDERS.map(([form]) => `report(${form})`).join('\n')}`,
  );
  expect(ORDERS.map(([form], i) => [form, orders[i][0]])).toEqual(ORDERS);
});

const INTEGERS = Array.from({ length: 100 }, (_, i) => 37 * i - 999);

test.for([
  ['integers', INTEGERS],
  ['ASCII strings', INTEGERS.map((n) => `room ${n}`)],
])('its hash of %s has two more bits, and its table the same order', ([, keys], context) => {
  const [three, hashes, order] = shownBy(
    context,
    `let keys = ${JSON.stringify(keys)}
    show(Hashtbl.hash(3)); show(Array.map(Hashtbl.hash, keys))
    let table = Hashtbl.create(4)
    Array.iter(key => Hashtbl.replace(table, key, 0), keys)
    show(Hashtbl.fold((key, _, seen) => Array.append(seen, [key]), table, []))`,
  );
  expect(GUIDE).toContain(`\`Hashtbl.hash 3\` is ${three}, and not ${hashtblHash(3)}`);
  expect(hashes.map((hash) => hash & 0x3fffffff)).toEqual(keys.map((key) => hashtblHash(key)));
  const table = new Hashtbl(4);
  for (const key of keys) table.replace(key, 0);
  expect(order).toEqual(Array.from(table, ([key]) => key));
});

test('its int has 32 bits', (context) => {
  const [a, b] = [2000000011, 1103515245];
  const shown = shownBy(context, `let ab = [${a}, ${b}]; show(ab[0] * ab[1]); show(ab[0] + ab[1])`);
  expect(shown).toEqual([Math.imul(a, b), (a + b) | 0]);
});
