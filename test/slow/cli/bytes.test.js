import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ChaCha20, Fortuna, HmacDrbg, randomBytes } from '../../../src/crypto/index.ts';
import { bytesPrinted, command, expectFailure } from '../../support/command.js';
import { hex, sha256 } from '../../support/generators.js';
import { scratchFolder } from '../../support/processes.js';
import { needs } from '../../support/tools.js';

const expected = (seed, count, Generator = Fortuna) =>
  Buffer.from(new Generator({ seed: Buffer.from(seed) }).generate(count));

test.each([
  ['fortuna', Fortuna],
  ['chacha20', ChaCha20],
  ['hmac-drbg', HmacDrbg],
])('--generator %s equals one generate', (name, Generator) => {
  expect(hex(bytesPrinted(`bytes 200,001 --seed café --generator ${name}`))).toBe(
    hex(expected('café', 200_001, Generator)),
  );
});

test.each(['hex', 'base64'])('--format %s is one line of the same bytes', (format) => {
  for (const count of [1, 196_608, 400_001]) {
    const text = bytesPrinted(`bytes ${count} --seed a --format ${format}`).toString();
    expect(text).toBe(`${expected('a', count).toString(format)}\n`);
  }
});

test.each(['hex-upper', 'fingerprint', 'base32', 'base64url', 'base64-mime', 'percent'])(
  '--format %s is what randomBytes gives, across chunks',
  (encoding) => {
    for (const count of [1, 65_536, 400_001]) {
      const generator = new Fortuna({ seed: Buffer.from('a') });
      const text = bytesPrinted(`bytes ${count} -q --seed a --format ${encoding}`).toString();
      const end = encoding === 'base64-mime' ? '\r\n' : '\n';
      expect(text === randomBytes(count, { encoding, generator }) + end).toBe(true);
    }
  },
);

test('base64-mime has whole lines across its long chunks', () => {
  const text = bytesPrinted('bytes 4MB -q --seed a --format base64-mime').toString();
  expect(
    text ===
      expected('a', 4e6)
        .toString('base64')
        .replace(/.{1,76}/g, '$&\r\n'),
  ).toBe(true);
});

test('names are read in any case', () => {
  expect(bytesPrinted('bytes 4 --seed a --generator HMAC_DRBG --format Hex').toString()).toBe(
    `${hex(expected('a', 4, HmacDrbg))}\n`,
  );
});

test('-o needs no --force for the null device, and does not advise it for a folder', () => {
  expect(bytesPrinted('bytes 5 -o /dev/null')).toHaveLength(0);
  for (const flag of ['', '--force']) {
    expectFailure(command(`bytes 5 ${flag} -o`, scratchFolder()), 2, 'is a folder; name a file');
  }
});

test('a count may be 0, or two words', () => {
  expect(bytesPrinted('bytes 0')).toHaveLength(0);
  expect(bytesPrinted('bytes 1.5 kB')).toHaveLength(1500);
});

test('each way to give a seed', () => {
  for (const text of ['dead01', '0xDEAD01', ' de AD\t01 ', '0xde 0Xad 0x01']) {
    expect(bytesPrinted('bytes 8 --seed-hex', text)).toEqual(expected([0xde, 0xad, 1], 8));
  }
  const [file, content] = [join(scratchFolder(), 'seed'), expected('content', 300_000)];
  writeFileSync(file, content);
  expect(bytesPrinted('bytes 8 --seed-file', file)).toEqual(expected(sha256(content), 8));
  expect(bytesPrinted('bytes 16')).not.toEqual(bytesPrinted('bytes 16'));
});

test('-o replaces a file only with --force, and only if all else is right', () => {
  const file = join(scratchFolder(), 'out');
  expect(bytesPrinted('bytes 100 --seed a -o', file)).toHaveLength(0);
  expectFailure(command('bytes 5 -o', file), 2, '--force');
  expectFailure(command('bytes 5 --force --seed-hex z -o', file), 2, '--seed-hex');
  expect(readFileSync(file)).toEqual(expected('a', 100));
  bytesPrinted('bytes 5 --seed b --force -o', file);
  expect(readFileSync(file)).toEqual(expected('b', 5));
});

test('a device needs --force, and a full one is reported', (context) => {
  needs(context, '/dev/full', existsSync('/dev/full'));
  expectFailure(command('bytes 5 -o /dev/full'), 2, '--force');
  expectFailure(command('bytes --force -o /dev/full'), 1, 'after 0 bytes: no space left on device');
});

test('--discard gives only a summary, which --quiet hides', () => {
  const { status, stdout, stderr } = command('bytes 3M --discard');
  expect([status, stdout.length]).toEqual([0, 0]);
  expect(stderr).toMatch(
    /^ocaml-random: generated 3145728 bytes \(3\.0 MiB\) in [\d.]+ s, [\d.]+ \w+\/s\n$/,
  );
  expect(bytesPrinted('bytes 3M --discard --quiet')).toHaveLength(0);
});

test.each([
  ['bytes -5', 2, 'a count such as'],
  ['bytes 1 2', 2, 'a count such as'],
  ['bytes 1 --seed-hex abc', 2, 'pairs of hex digits'],
  ['bytes 1 --seed-hex 0x', 2, 'pairs of hex digits'],
  ['bytes 1 --seed a --seed-hex 00', 2, 'cannot be used with'],
  ['bytes 1 --discard -o x', 2, 'cannot be used with'],
  ['bytes 1 --format octal', 2, 'binary, hex, hex-upper'],
  ['bytes 1 --generator rc4', 2, 'fortuna, chacha20, hmac-drbg'],
  ['bytes 1 --sed a', 2, '--seed'],
  ['bytes 1 --seed-file missing.bin', 1, 'cannot read missing.bin: no such file'],
  ['bytes 1 --seed-file .', 1, 'cannot read .'],
  ['bytes 1 -o missing/out', 1, 'cannot open missing/out'],
])('%s exits with %d', (line, code, why) => {
  expectFailure(command(line), code, why);
});
