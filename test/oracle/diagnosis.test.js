// How often a wrong port is told the right line, over the slips in slips/planted.txt.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI } from '../support/command.js';
import { output, ROOT } from '../support/processes.js';
import { readPage } from '../support/samples.js';
import { needs, onPath } from '../support/tools.js';
import { folderWith, packagesEnv, packageVersion, RELEASE } from './compile.js';
import { LOG, project } from './recording.js';
import { expectTrue } from './slips/claims.js';
import { adviceIn, isFound, programsIn, runPort } from './slips/plant.js';

const PROGRAMS = programsIn('planted.txt');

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

/** For each program, the slips that made an error, with their advice. */
const results = new Map();

test.for(PROGRAMS)(
  '$name: the right port passes, and no wrong one is told a falsehood',
  (program, context) => {
    const { printed, log } = record(context, program);
    const right = runPort(program.port, log);
    expect([right.error, right.printed]).toEqual([undefined, printed]);

    const told = program.slips.flatMap((slip) => {
      const { error, Random } = runPort(slip.port, log);
      return error ? { slip, error, pairs: Random.places() } : [];
    });
    results.set(program.name, told);
    for (const { slip, error, pairs } of told) {
      expect
        .soft(
          () => expectTrue(error.message, slip.kind, log, pairs),
          `${slip.row}\n${error.message}`,
        )
        .not.toThrow();
    }
  },
);

test('the advice starts with the right line for four slips in five', (context) => {
  needs(context, 'a tool for one of the programs', results.size === PROGRAMS.length);
  const all = [...results.values()].flat();
  const missed = all.filter(({ slip, error }) => !isFound(slip, error));
  const report = missed
    .map(({ slip, error }) => `${slip.row}\n  ${adviceIn(error.message)}`)
    .join('\n');
  const found = all.length - missed.length;
  expect(all.length).toBeGreaterThan(100);
  expect(found / all.length, report).toBeGreaterThanOrEqual(0.8);

  // Another engine gives the programs another course.
  const mentioned = all.filter(({ slip, error }) =>
    slip.lines.some((line) => adviceIn(error.message).includes(`${line}:`)),
  );
  const row = `| ${RELEASE < 500 ? '4.13.1' : '5.3.0 and 5.4.0'} | ${all.length} | ${found} (${Math.round((100 * found) / all.length)}%) | ${mentioned.length} |`;
  expect(readPage('docs/checking.md'), report).toContain(row);
});
