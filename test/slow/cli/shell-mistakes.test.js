// What a shell lets through: unset variables, and lists or ranges that are not read as such.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bytesPrinted, CLI, command, expectFailure, IN_SHELL } from '../../support/command.js';
import { fileHolding, output, scratchFolder } from '../../support/processes.js';
import { needs } from '../../support/tools.js';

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
  ['string --alphabet a\ufffd', 'not UTF-8'],
  ['password --one-of \ufffd', 'not UTF-8'],
  ['draw bits --seed a\ufffd', 'not UTF-8'],
  ['password --seed a --seed=b', '--seed is given more than once'],
  ['string -l 3 --length 4', '--length is given more than once'],
  ['string --digits --no-digits', '--digits is given more than once'],
  ['bytes 1 -qq', '--quiet is given more than once'],
  ['draw int 6 --seed=1\t2', 'a list needs commas'],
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

test.each(['password --exclude', 'password --one-of', 'string --alphabet'])(
  '%s adds up',
  (line) => {
    const [name, flag] = line.split(' ');
    const start = `${name} --seed a --length 200 ${flag}`;
    expect(bytesPrinted(`${start} abc ${flag} d!f`)).toEqual(bytesPrinted(`${start} abcd!f`));
  },
);

test.each([
  ['UTF-16', Buffer.from('\ufeff \r\n', 'utf16le')],
  ['big-endian UTF-16', Buffer.from('\ufeff\n', 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from('\r\n', 'utf16le')],
  ['UTF-16 with only a mark', Buffer.from('\ufeff', 'utf16le')],
])('a blank seed file in %s gets a warning', (_, bytes) => {
  expectWarning(command('password --seed-file', fileHolding(bytes)), 'only white space');
});

test.for(['--help', '--version', 'draw --help', 'help bytes'])(
  '%s to a full disk fails',
  (line, context) => {
    needs(context, '/dev/full', existsSync('/dev/full'));
    const run = spawnSync('sh', ['-c', `${IN_SHELL} ${line} > /dev/full`]);
    expectFailure({ ...run, stderr: `${run.stderr}` }, 1, 'no space left on device');
  },
);
