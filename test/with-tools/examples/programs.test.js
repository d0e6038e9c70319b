import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { output, ROOT, scratchFolder } from '../../support/processes.js';

const node = (...args) => output(process.execPath, args);

test('the demonstration shows the three engines', () => {
  expect(node('examples/demo.js')).toMatch(
    /Random .*77 31 83\n.*Random5.*64 20 47\n.*Random4.*14 55 23\n/,
  );
});

test.each(['4.13.1', '5.3.0'])('the maze port prints what OCaml %s printed', (version) => {
  const recorded = readFileSync(join(ROOT, `examples/maze/ocaml-${version}.txt`), 'utf8');
  expect(node('--import', 'tsx', 'examples/maze/maze.ts', version)).toBe(recorded);
});

test('a saved game resumes identically in another process', () => {
  const file = join(scratchFolder(), 'game.json');
  const halves = ['save', 'load'].map((mode) => node('examples/saved-game.js', mode, file));
  expect(halves.map((half) => half.trim().split('\n').length)).toEqual([5, 7]);
  expect(halves.join('')).toBe(node('examples/saved-game.js'));
});

test('a saved game whose gold has become text is refused', () => {
  const file = join(scratchFolder(), 'game.json');
  node('examples/saved-game.js', 'save', file);
  writeFileSync(file, readFileSync(file, 'utf8').replace(/"gold":(\d+)/, '"gold":"$1"'));
  expect(() => node('examples/saved-game.js', 'load', file)).toThrow('gold must be an integer');
});

test('the simulation gives one result on 1, 2 and 4 workers, and when a worker dies', () => {
  const main = 'examples/monte-carlo/main.js';
  const alone = node(main, '1');
  expect(Number(alone.split(' ').at(-1))).toBeCloseTo(Math.PI, 2);
  expect([node(main, '2'), node(main, '4')]).toEqual([alone, alone]);

  const crashed = spawnSync(process.execPath, [main, '2', '--crash'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(crashed.stderr).toMatch(/Task 5 runs again: worker exited/);
  expect(crashed.stdout).toBe(alone);
});
