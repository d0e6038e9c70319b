// The lines that version 4 added to the log. stored.test.js runs a port against v4.trace.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Log } from '../../../compat/porting/trace/log.ts';
import { explanationOf } from '../../../src/cli/explain/report.ts';
import { STORED } from '../../support/stored.js';

const explained = (file) =>
  explanationOf(new Log(file, [readFileSync(join(STORED, file), 'utf8')])).join('\n');

test('each note of a log of version 4 is explained', () => {
  const text = explained('1.2.0/v4.trace');
  for (const part of [
    'exp at game.ml:2:9',
    'tools.cmo',
    'game.ml:2:40 before game.ml:2:26',
    'ocamlopt could not compile dice.ml',
    'dice.ml:2:27 before dice.ml:2:13',
  ])
    expect(text).toContain(part);
});

test('a log of version 4 without draws gives its reason', () => {
  expect(explained('1.2.0/no-draws.log')).toContain('Draws: 0. The build failed');
});

test.each([
  ['1.0.0/v1.trace', 'a log of trace does not show these'],
  ['1.0.0/v2.trace', 'did not look for these'],
  ['1.1.0/v3.trace', 'went by a list of forms'],
])('%s is explained, with what it did not check', (file, limit) => {
  expect(explained(file)).toContain(limit);
});

test.each([
  ['1.3.0/capped.log', 'Draws: 2. The log was capped'],
  ['1.3.0/stopped.log', 'Draws: 1. The log is cut off: record was stopped'],
])('%s says why it is cut off', (file, words) => {
  expect(explained(file)).toContain(words);
});
