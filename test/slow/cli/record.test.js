// The parts of `ocaml-random record` that need no OCaml. test/with-tools/ocaml has the rest.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { spellPlaces } from '../../../src/cli/record/writing/places.ts';
import { CLI, command, expectFailure } from '../../support/command.js';
import { scratchFolder } from '../../support/processes.js';

test('on Windows it runs nothing, and points to WSL and to trace', () => {
  const cwd = scratchFolder();
  const windows = 'data:text/javascript,Object.defineProperty(process,"platform",{value:"win32"})';
  const args = ['--import', windows, CLI, 'record', '--', 'touch', 'ran'];
  const run = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expectFailure(run, 1, 'does not run on Windows');
  expect([run.stderr, readdirSync(cwd)]).toEqual([expect.stringMatching(/WSL.*trace/), []]);
});

test.each([
  ['5.4', 'Stdlib__Array.stable_sort.merge.loop'],
  ['5.5', 'Stdlib__Array.unsafe_stable_sort_sub.isortto'],
  ['5.5', 'Stdlib__Array.unsafe_stable_sort_sub.merge.loop'],
])("a draw under OCaml %s's frame %s is marked", (_version, name) => {
  const sort = { address: 1, file: 'array.ml', line: 431, start: 29, end: 49, name };
  const caller = { address: 2, file: 'main.ml', line: 1, start: 8, end: 60, name: 'Main' };
  expect(spellPlaces([sort, caller], [caller])).toBe('main.ml:1:9, under Array.stable_sort');
});

test.each(['0', 'many', '1.5'])('--max-draws %s is refused', (count) => {
  expectFailure(command('record --max-draws', count, '--', 'true'), 2, '--max-draws: expected');
});
