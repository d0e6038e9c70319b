// The commands of docs/cli.md that show no output: what they write, or what their secrets look like.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Fortuna } from '../../../src/crypto/index.ts';
import { IN_SHELL } from '../../support/command.js';
import { sha256 } from '../../support/generators.js';
import { output, scratchFolder } from '../../support/processes.js';
import { readPage } from '../../support/samples.js';

/** Runs the page's command with `marker` in it. Gives the `file` that it wrote, or else what it printed. */
function run(marker, file) {
  const [, line] = new RegExp(`^\\$ ocaml-random (.*${marker}.*)`, 'm').exec(
    readPage('docs/cli.md'),
  );
  const cwd = scratchFolder();
  const printed = output('bash', ['-c', `${IN_SHELL} ${line}`], { cwd });
  return file ? readFileSync(join(cwd, file)) : printed;
}

test("the seeded file holds the library's bytes", () => {
  const bytes = new Fortuna({ seed: Uint8Array.of(0xc0, 0xff, 0xee) }).generate(1_500_000);
  expect(sha256(run('test.bin', 'test.bin'))).toEqual(sha256(bytes));
});

test('the endless stream is cut to 1,000 bytes, which differ each time', () => {
  const [first, second] = [1, 2].map(() => run('head.bin', 'head.bin'));
  expect(first).toHaveLength(1000);
  expect(first).not.toEqual(second);
});

test('the password and the strings have the form asked for, and differ each time', () => {
  const passwords = run('--one-of') + run('--one-of');
  expect(passwords).toMatch(/^((?=.*\d)(?=.*[a-z])(?=.*[A-Z])(?=.*[!?#])[^0O1lI\n]{24}\n){2}$/);
  expect(passwords.slice(0, 25)).not.toBe(passwords.slice(25));
  expect(run('--digits')).toMatch(/^(\d{6}\n){3}$/);
});
