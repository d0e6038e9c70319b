import { join } from 'node:path';
import { expect, test } from 'vitest';
import { output, ROOT, scratchFolder } from '../../support/processes.js';

test('the saved game needs no file name, and refuses a misspelt mode', () => {
  const cwd = scratchFolder();
  const play = (...words) =>
    output(process.execPath, [join(ROOT, 'examples/saved-game.js'), ...words], { cwd });
  expect(play('save') + play('load')).toBe(play());
  expect(() => play('lod')).toThrow(/failed: 2\s+Usage: /);
});
