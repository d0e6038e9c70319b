// A project outside the checkout that has installed the package, as a user's would.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { output, ROOT } from './processes.js';

export const TOOLS = join(ROOT, 'test/tools');

/** The path of a file that `npm ci --prefix test/tools` installs, if it is there. */
export const tool = (path) => [join(TOOLS, 'node_modules', path)].find(existsSync);

export const requireTool = createRequire(join(TOOLS, 'package.json'));

export function install(folder, ...packages) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  output('npm', ['install', '--prefer-offline', ...packages], { cwd: folder });
}

/** Fills `folder` with what a clone would hold if every change were committed, and returns it. */
export function copyOfWorkTree(folder) {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of output('git', listing).split('\0').slice(0, -1))
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  return folder;
}

function pack(folder) {
  // Packing builds, which would empty dist/ under the test files that run beside this one.
  const clone = copyOfWorkTree(join(folder, 'clone'));
  symlinkSync(join(ROOT, 'node_modules'), join(clone, 'node_modules'));
  output('npm', ['pack', '--pack-destination', folder], { cwd: clone });
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** Installs the package's tarball, with JSBI, in a new folder. Packs one unless `TARBALL` gives its path. */
export function packedConsumer() {
  const top = mkdtempSync(join(tmpdir(), 'ocaml-random-consumer-'));
  const tarball = process.env.TARBALL ?? pack(top);
  const folder = join(top, 'project');
  mkdirSync(folder);
  install(folder, tarball, `jsbi@${manifest.devDependencies.jsbi}`);
  return { folder, tarball, remove: () => rmSync(top, { recursive: true }) };
}
