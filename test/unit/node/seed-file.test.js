import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { Fortuna, UnseededGenerator } from '../../../src/crypto/index.ts';
import { loadSeedFile, saveSeedFile } from '../../../src/node/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { hex, seeded } from '../../support/generators.js';
import { fileHolding, ROOT, scratchFolder } from '../../support/processes.js';

afterEach(() => vi.restoreAllMocks());

const TEXT = `${seeded().exportEntropy()}\n`;
const read = (path) => fs.readFileSync(path, 'utf8');

function outputAfterLoading(content) {
  const generator = new Fortuna();
  loadSeedFile(fileHolding(content), { generator });
  return hex(generator.generate(16));
}

test.each([
  ['missing', undefined, false],
  ['empty', '', false],
  ['saved', TEXT, true],
])('loading a %s file leaves a new one with mode 0600', (_, content, found) => {
  const path = fileHolding(content);
  expect(loadSeedFile(pathToFileURL(path))).toBe(found);
  expect(read(path)).toMatch(/^T1JF.{52}\n$/);
  expect(read(path)).not.toBe(TEXT);
  expect(fs.statSync(path).mode & 0o777).toBe(0o600);
  expect(fs.readdirSync(join(path, '..'))).toEqual(['seed']);
});

test('saving writes the exported entropy, through a symbolic link too', () => {
  const path = fileHolding('');
  fs.symlinkSync(path, `${path}.link`);
  saveSeedFile(`${path}.link`, { generator: seeded() });
  expect(read(path)).toBe(TEXT);
  expect(() => saveSeedFile(path, { generator: new Fortuna() })).toThrow(UnseededGenerator);
});

test('two copies of a file never give one stream', () => {
  expect(outputAfterLoading(TEXT)).not.toBe(outputAfterLoading(TEXT));
});

test('the content counts, in whatever encoding an editor saved it', () => {
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes);
  const expected = outputAfterLoading(TEXT);
  expect(outputAfterLoading('')).not.toBe(expected);
  const utf16 = () => Buffer.from(`\ufeff${TEXT}`, 'utf16le');
  for (const content of [`\ufeff${TEXT.trim()}\r\n`, utf16(), utf16().swap16()]) {
    expect(outputAfterLoading(content)).toBe(expected);
  }
});

test.each([loadSeedFile, saveSeedFile])('%o leaves alone whatever is not a seed file', (use) => {
  const generator = seeded();
  for (const content of ['my notes', TEXT.slice(0, 30), 'x'.repeat(5000)]) {
    const path = fileHolding(content);
    expectInvalid(() => use(path, { generator }), `${use.name}: ${path}: expected`);
    expect(read(path)).toBe(content);
  }
  expectInvalid(() => use(scratchFolder(), { generator }), 'a folder or a device');
  expectInvalid(() => use(1, { generator }), 'a path');
  expect(generator.generate(8)).toEqual(seeded().generate(8));
});

test('a failed write keeps the old file and leaves nothing behind', () => {
  const path = fileHolding(TEXT);
  vi.spyOn(fs, 'fsyncSync').mockImplementation(() => {
    throw new Error('ENOSPC');
  });
  expect(() => saveSeedFile(path)).toThrow('ENOSPC');
  expect([read(path), fs.readdirSync(join(path, '..'))]).toEqual([TEXT, ['seed']]);
});

test.each(['writeFileSync', 'fsyncSync', 'renameSync'])(
  'a kill at %s leaves a usable file',
  (step) => {
    const path = fileHolding(TEXT);
    const code = `
    const fs = require('node:fs');
    fs.${step} = (descriptor, text) => {
      if ('${step}' === 'writeFileSync') fs.writeSync(descriptor, text.slice(0, 20));
      process.kill(process.pid, 'SIGKILL');
    };
    require('ocaml-random/node').saveSeedFile(process.argv[1]);`;
    expect(spawnSync(process.execPath, ['--eval', code, path], { cwd: ROOT }).signal).toBe(
      'SIGKILL',
    );
    expect(read(path)).toBe(TEXT);
    expect(loadSeedFile(path)).toBe(true);
  },
);

test('links to a file that does not exist yet stay links', () => {
  const folder = scratchFolder();
  fs.mkdirSync(join(folder, 'data/deep'), { recursive: true });
  fs.symlinkSync('data/deep', join(folder, 'short'));
  fs.symlinkSync('../seed', join(folder, 'short/second'));
  fs.symlinkSync('short/second', join(folder, 'first'));
  saveSeedFile(join(folder, 'first'), { generator: seeded() });
  expect(read(join(folder, 'data/seed'))).toBe(TEXT);
  expect(['first', 'short/second'].map((link) => fs.readlinkSync(join(folder, link)))).toEqual([
    'short/second',
    '../seed',
  ]);
});

test('a hard link stays one, also if the old text was longer', () => {
  const path = fileHolding(
    Buffer.from(`\ufeff${new Fortuna({ seed: Buffer.of(1) }).exportEntropy()}`, 'utf16le'),
  );
  fs.linkSync(path, `${path}.other`);
  saveSeedFile(path, { generator: seeded() });
  expect([read(`${path}.other`), fs.statSync(path).mode & 0o777]).toEqual([TEXT, 0o600]);
});

test('the mode does not depend on the umask, and a name may be as long as the system allows', () => {
  const path = join(scratchFolder(), 'n'.repeat(255));
  const open = fs.openSync;
  vi.spyOn(fs, 'openSync').mockImplementation((file, flags, mode) =>
    open(file, flags, mode & 0o400),
  );
  saveSeedFile(path);
  expect(fs.statSync(path).mode & 0o777).toBe(0o600);
});

test('no one else can open the file at any time, and it is synced before and after the rename', () => {
  const path = fileHolding(TEXT);
  const steps = [];
  const { openSync, fsyncSync, renameSync } = fs;
  vi.spyOn(fs, 'openSync').mockImplementation((file, flags, mode) => {
    const descriptor = openSync(file, flags, mode);
    if (flags & fs.constants.O_CREAT) {
      const { O_EXCL, O_SYNC } = fs.constants;
      steps.push([
        'create',
        fs.fstatSync(descriptor).mode & 0o77,
        (flags & (O_EXCL | O_SYNC)) === (O_EXCL | O_SYNC),
      ]);
    }
    return descriptor;
  });
  vi.spyOn(fs, 'fsyncSync').mockImplementation((descriptor) => {
    const stats = fs.fstatSync(descriptor);
    steps.push(['sync', stats.isFile() ? stats.size : 'folder']);
    fsyncSync(descriptor);
  });
  vi.spyOn(fs, 'renameSync').mockImplementation((...paths) => {
    steps.push(['rename']);
    renameSync(...paths);
  });
  saveSeedFile(path);
  expect(steps).toEqual([['create', 0, true], ['sync', 57], ['rename'], ['sync', 'folder']]);
});

test.each([loadSeedFile, saveSeedFile])(
  '%o reports a missing folder under the given path',
  (use) => {
    const path = join(scratchFolder(), 'missing/seed');
    expect(() => use(path)).toThrow(
      expect.objectContaining({
        code: 'ENOENT',
        path,
        message: expect.stringMatching(/missing\/seed'$/),
      }),
    );
  },
);
