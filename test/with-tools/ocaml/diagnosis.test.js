// How often a wrong port is told the right line, over the slips in slips/, and that it is told nothing false.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI } from '../../support/command.js';
import { output, ROOT } from '../../support/processes.js';
import { readPage } from '../../support/samples.js';
import { needs, onPath } from '../../support/tools.js';
import { folderWith, packagesEnv, packageVersion, RELEASE } from './compile.js';
import { LOG, project } from './recording.js';
import { expectTrue } from './slips/claims.js';
import { adviceIn, isFound, programsIn, runPort } from './slips/plant.js';

/** The dungeon needs the OCaml that its libraries were built with. */
function recordDungeon(context, sources) {
  const hasLibraries = ['base', 'batteries', 'qcheck-core'].every(packageVersion);
  needs(context, 'dune with Base, Batteries and QCheck', onPath('dune') && hasLibraries);
  const stanzas = ['dune-project', 'bin/dune', 'lib/dune'].map((file) => [
    file,
    readFileSync(join(ROOT, 'examples/dungeon', file)),
  ]);
  const cwd = folderWith({ ...sources, ...Object.fromEntries(stanzas) });
  const words = [CLI, 'record', '--', 'dune', 'exec', '--root=.', 'bin/main.exe'];
  const printed = output(process.execPath, words, { cwd, env: packagesEnv() });
  return { printed, log: readFileSync(join(cwd, LOG), 'utf8') };
}

function record(context, { name, sources }) {
  if (name === 'dungeon') return recordDungeon(context, sources);
  const game = project(context, sources);
  const { stdout } = game.record(['sh', '-c', `ocamlc -w -a ${name}.ml -o main && ./main`]);
  return { printed: stdout, log: game.log() };
}

/** `right`, `wrong` or `false`, with the advice and, if that is false, the reason. */
function judged(slip, { error, Random }, log) {
  const told = `${slip.row}\n  ${adviceIn(error.message)}`;
  try {
    expectTrue(error.message, slip.kind, log, Random.places());
  } catch ({ message }) {
    return { outcome: 'false', told: `${slip.row}\n${error.message}\n${message}` };
  }
  return { outcome: isFound(slip, error) ? 'right' : 'wrong', told };
}

/** The outcome of each slip of `program` that makes an error. The right port must pass. */
function outcomesIn(context, program) {
  const { printed, log } = record(context, program);
  const right = runPort(program.port, log);
  expect([program.name, right.error, right.printed]).toEqual([program.name, undefined, printed]);
  return program.slips.flatMap((slip) => {
    const run = runPort(slip.port, log);
    return run.error ? judged(slip, run, log) : [];
  });
}

// Another engine gives the programs another course.
const OCAML = RELEASE < 500 ? '4.13.1' : '5.3.0 and 5.4.0';

test.for([
  ['unseen.txt', 'new to the advice'],
  ['planted.txt', 'used to develop the advice'],
])('%s: no advice is false, and as much is right as the manual says', ([file, name], context) => {
  const all = programsIn(file).flatMap((program) => outcomesIn(context, program));
  const thatAre = (wanted) =>
    all.filter(({ outcome }) => outcome === wanted).map(({ told }) => told);
  expect(thatAre('false')).toEqual([]);

  const row = new RegExp(`^\\| ${name} \\| ${OCAML} \\| (\\d+) \\| (\\d+) `, 'm');
  const [, errors, floor] = readPage('docs/checking.md').match(row).map(Number);
  expect(all).toHaveLength(errors);
  expect(thatAre('right').length, thatAre('wrong').join('\n')).toBeGreaterThanOrEqual(floor);
});
