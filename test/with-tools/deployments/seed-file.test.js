// Seed files of the built package, under mounts, other users and Node's permission model.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadSeedFile } from '../../../src/node/index.ts';
import { seeded } from '../../support/generators.js';
import { output, scratchFolder } from '../../support/processes.js';
import { needs } from '../../support/tools.js';

const TEXT = `${seeded().exportEntropy()}\n`;
const NOBODY = 65534;

const loading = (first = '') => [
  '--input-type=module',
  '--eval',
  `import { loadSeedFile } from 'ocaml-random/node'; ${first}; console.log(loadSeedFile(process.argv[1]));`,
];

function seedIn(folder, content = TEXT) {
  const path = join(folder, 'seed');
  fs.writeFileSync(path, content);
  return path;
}

function expectRewritten(path, owner = process.getuid()) {
  expect(fs.readFileSync(path, 'utf8')).toMatch(/^T1JF.{52}\n$/);
  expect(fs.readFileSync(path, 'utf8')).not.toBe(TEXT);
  const { mode, uid } = fs.statSync(path);
  expect([mode & 0o777, uid, fs.readdirSync(join(path, '..'))]).toEqual([0o600, owner, ['seed']]);
}

const PERMISSION = process.allowedNodeEnvironmentFlags.has('--permission')
  ? '--permission'
  : '--experimental-permission';

test.for([
  ['all files', () => '*'],
  ['the one file', (path) => path],
])("under Node's permission model, with leave to write %s", ([, allowed]) => {
  // The second is longer than what replaces it.
  for (const content of [undefined, `${TEXT}\r\n\r\n`]) {
    const path = content ? seedIn(scratchFolder(), content) : join(scratchFolder(), 'seed');
    const flags = [PERMISSION, '--allow-fs-read=*', `--allow-fs-write=${allowed(path)}`];
    expect(output(process.execPath, [...flags, ...loading(), path])).toBe(`${Boolean(content)}\n`);
    expectRewritten(path);
  }
});

test.for([
  ['a writable folder', ''],
  ['a read-only folder', 'mount --bind "$2" "$2"; mount -o remount,bind,ro "$2";'],
])('a file that is bind-mounted into %s', ([, setUp], context) => {
  // The mounts live in a namespace of their own, and end with it.
  const flags = [['--mount'], ['--mount', '--map-root-user']].find(
    (own) => spawnSync('unshare', [...own, 'true']).status === 0,
  );
  needs(context, 'unshare with a mount namespace', flags);
  const [source, inner] = [seedIn(scratchFolder()), scratchFolder()];
  const target = seedIn(inner, '');
  const script = `set -e; ${setUp} mount --bind "$1" "$2/seed"; shift 2; exec "$@"`;
  const command = [process.execPath, ...loading(), target];
  expect(output('unshare', [...flags, 'sh', '-c', script, 'sh', source, inner, ...command])).toBe(
    'true\n',
  );
  expectRewritten(source);
  expect(fs.readdirSync(inner)).toEqual(['seed']);
});

test('a run as root leaves the file to its owner, who can use it in a folder that is not theirs', (context) => {
  needs(context, 'a root shell', process.getuid() === 0);
  const folder = scratchFolder();
  const path = seedIn(folder);
  fs.chownSync(path, NOBODY, NOBODY);
  fs.chmodSync(folder, 0o755);
  loadSeedFile(path);
  expectRewritten(path, NOBODY);
  output(process.execPath, [
    PERMISSION,
    '--allow-fs-read=*',
    '--allow-fs-write=*',
    ...loading(),
    path,
  ]);
  expectRewritten(path, NOBODY);
  expect(fs.statSync(path).gid).toBe(NOBODY);

  fs.writeFileSync(path, TEXT);
  expect(output(process.execPath, [...loading(`process.setuid(${NOBODY})`), path])).toBe('true\n');
  expectRewritten(path, NOBODY);
});
