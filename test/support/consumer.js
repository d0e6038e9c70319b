// A project outside the checkout that has installed the package, as a user's would.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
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

/** Packs the package and installs the tarball, with JSBI, in a new folder. */
export function packedConsumer() {
  const top = mkdtempSync(join(tmpdir(), 'ocaml-random-consumer-'));
  output('npm', ['pack', '--pack-destination', top]);
  const tarball = join(top, `${manifest.name}-${manifest.version}.tgz`);
  const folder = join(top, 'project');
  mkdirSync(folder);
  install(folder, tarball, `jsbi@${manifest.devDependencies.jsbi}`);
  return { folder, tarball, remove: () => rmSync(top, { recursive: true }) };
}
