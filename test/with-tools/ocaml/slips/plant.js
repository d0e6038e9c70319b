// Plants the slips of planted.txt and unseen.txt in their ports, and runs those in this process.
import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import * as main from 'ocaml-random';
import * as compat from 'ocaml-random/compat';
import * as porting from 'ocaml-random/porting';
import ts from 'typescript';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

const EXAMPLES = {
  maze: ['maze.ml'],
  dungeon: ['bin/main.ml', 'lib/dice.ml', 'lib/loot.ml', 'lib/monsters.ml', 'lib/traps.ml'],
};

/** Where `part` starts in `text`. It must be there just once. */
function onlyIndex(text, part) {
  if (text.split(part).length !== 2) throw new Error(`not there just once: ${part}`);
  return text.indexOf(part);
}

function programOf(block) {
  const [name, ...rows] = block.trim().split('\n');
  const folder = EXAMPLES[name] ? `../../../../examples/${name}/` : './';
  const files = EXAMPLES[name] ?? [`${name}.ml`];
  const sources = Object.fromEntries(files.map((file) => [file, read(folder + file)]));
  const port = read(`${folder}${name}.${EXAMPLES[name] ? 'ts' : 'js'}`);
  function lineWith(part) {
    const file = files.find((one) => sources[one].includes(part));
    const before = sources[file].slice(0, onlyIndex(sources[file], part));
    return `${file}:${before.split('\n').length}`;
  }
  const slips = rows.map((row) => {
    const [kind, from, to, ...parts] = row.replaceAll('\\n', '\n').split(' ¦ ');
    onlyIndex(port, from);
    return { row, kind, port: port.replace(from, to), lines: parts.map(lineWith) };
  });
  return { name, sources, port, slips };
}

/** Each program in the list `file`, with its OCaml `sources`, its right `port` and its `slips`. */
export const programsIn = (file) => read(file).split('\n\n').slice(1).map(programOf);

/** Runs the port `code` against `log`, with the option `places`. Gives what it printed, and any error. */
export function runPort(code, log) {
  const [, version] = /OCaml (\S+)/.exec(log);
  const Random = porting.traced(compat.forOCaml(version), log, { places: true });
  const modules = {
    'node:fs': { readFileSync: () => log },
    'ocaml-random': main,
    'ocaml-random/compat': compat,
    'ocaml-random/porting': { ...porting, traced: () => Random },
  };
  let printed = '';
  const print = (line) => {
    printed += `${line}\n`;
  };
  const scope = {
    exports: {},
    require: (name) => modules[name],
    process: { argv: ['node', 'port', version, 'log'] },
    console: { log: print, error() {} },
  };
  const compilerOptions = { module: 'commonjs', target: 'es2022' };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  const run = compileFunction(outputText, Object.keys(scope), { filename: 'port.js' });
  // The stacks are to be as short as a user's.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 10;
  try {
    run(...Object.values(scope));
    scope.exports.port?.(Random, print);
    Random.finish();
    return { Random, printed };
  } catch (error) {
    return { Random, printed, error };
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** The line of `message` that leads to a place. It comes after the facts of the difference. */
export const adviceIn = (message) =>
  message.match(/^(Look first at|Likely cause:|OCaml's next call is) .*/m)?.[0];

/** Whether the very first line of OCaml that the advice names is a place of `slip`. */
export const isFound = (slip, { message }) =>
  slip.lines.includes(adviceIn(message)?.match(/[\w/]+\.ml:\d+/)?.[0]);
