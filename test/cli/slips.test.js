// What a shell lets through: unset variables, and lists or ranges that are not read as such.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bytesPrinted, CLI, command, expectFailure } from '../support/command.js';
import { fileHolding, output, scratchFolder } from '../support/processes.js';

function expectWarning({ status, stdout, stderr }, why) {
  expect(stderr).toMatch(/^ocaml-random: warning: .+\n$/);
  expect(stderr).toContain(why);
  expect([status, stdout.length > 0]).toEqual([0, true]);
}

test.each(['password', 'string'])('%s refuses an empty seed, and warns of a blank one', (name) => {
  expectFailure(command(`${name} --seed`, ''), 2, '--seed: expected a seed, got one that is empty');
  expectFailure(command(`${name} --seed=`), 2, 'empty');
  expectFailure(command(`${name} --seed-hex`, ''), 2, '--seed-hex');
  expectFailure(command(`${name} --seed-file`, fileHolding('')), 2, '--seed-file: expected a seed');
  expectWarning(command(`${name} --seed-file`, fileHolding('\r\n')), 'only white space');
  expectWarning(command(`${name} --seed`, ' '), 'only white space');
});

test.each(['fortuna', 'hmac-drbg'])('bytes on %s warns of an empty seed', (name) => {
  expectWarning(command(`bytes 4 --generator ${name} --seed`, ''), 'empty');
  expectWarning(command(`bytes 4 --generator ${name} --seed-file`, fileHolding('')), 'empty');
});

test.each([
  ['password --seed --digit', '--digit'],
  ['password --seed --length=8', '--length'],
  ['password --seed -n 3', '--count'],
  ['password --seed -l20', '--length'],
  ['password --one-of --help', '--help'],
  ['password --exclude -V', '-V'],
  ['string --alphabet --no-upper', '--no-upper'],
  ['string --seed --', '--'],
  ['bytes 3 -o --force', '--force'],
  ['bytes 3 -qo --force', '--force'],
  ['bytes 3 --seed -qo x', '--output'],
  ['bytes 3 --seed --seed-hex=7777', '--seed-hex'],
  ['draw int 6 --seed --histogram', '--histogram'],
])('in %s, a flag is no value', (line, flag) => {
  expectFailure(command(line), 2, `expected a value, got the flag ${flag}. `);
});

test('a flag is a value when it is joined with =', () => {
  const cwd = scratchFolder();
  output(process.execPath, [CLI, 'bytes', '3', '--output=--force'], { cwd });
  expect(readdirSync(cwd)).toEqual(['--force']);
  expect(bytesPrinted('password --seed=--digit')).toEqual(
    bytesPrinted('password --seed-hex', Buffer.from('--digit').toString('hex')),
  );
});

test.each([
  ['password --seed --digits', 'looks like a flag'],
  ['password --seed \ufffd', 'not UTF-8'],
  ['string --alphabet a-z', 'a-z is no range'],
  ['string --alphabet [:alpha:]', '[:alpha:]'],
  ['string --alphabet A,C,G,T', 'A,C,G,T'],
  ['password --exclude 0-9', '0-9 is no range'],
  ['password --one-of !A-F', 'A-F is no range'],
  ['draw int 6 --seed 1,000', 'a list of 2 integers'],
  ['bytes 1,001k --seed a', 'read as 1001'],
])('%s runs, with a warning', (line, why) => {
  expectWarning(command(line), why);
});

test.each([
  'string --alphabet az-',
  'password --one-of +-=',
  'draw int 6 --seed 1,2',
  'bytes 1,000',
])('%s is silent', (line) => {
  expect(bytesPrinted(line).length).toBeGreaterThan(0);
});
