// Builds the package: the WebAssembly kernels, then dist/, then the folders of the entry points.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'tsup';
import { BUNDLES, ENTRIES, INLINED } from './bundles.ts';
import { compileKernels } from './kernels.ts';

/** Resolvers that ignore `exports`, such as Metro's, look for `ocaml-random/compat` as a folder. */
function writeEntryFolder(name: string): void {
  const manifest = {
    // compat/ also holds source, whose module format this file decides.
    type: 'module',
    sideEffects: false,
    main: `../dist/${name}.cjs`,
    types: `../dist/${name}.d.cts`,
  };
  mkdirSync(name, { recursive: true });
  writeFileSync(`${name}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}

function licenceOf(name: string): string {
  return `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`;
}

/** From TypeScript 6 on, Node's types are loaded only where a file or the settings ask for them. */
function referToNodeTypes(file: string): void {
  writeFileSync(file, `/// <reference types="node" />\n${readFileSync(file, 'utf8')}`);
}

// The types take most of the time, and no test that imports the package needs them.
const withTypes = !process.argv.includes('--keep-types');

// tsup's own `clean` would race, since its builds write to dist/ at the same time.
mkdirSync('dist', { recursive: true });
for (const file of readdirSync('dist')) {
  if (withTypes || !/\.d\.c?ts$/.test(file)) rmSync(`dist/${file}`, { recursive: true });
}
await compileKernels();
for (const name of Object.keys(ENTRIES)) if (name !== 'index') writeEntryFolder(name);
const bundles = BUNDLES.filter(({ dts }) => withTypes || !dts);
await Promise.all(bundles.map((bundle) => build({ ...bundle, config: false, silent: true })));
if (withTypes) for (const file of ['dist/node.d.ts', 'dist/node.d.cts']) referToNodeTypes(file);
writeFileSync(
  'dist/THIRD-PARTY-LICENSE.txt',
  ['This folder holds code from these packages.\n', ...INLINED.map(licenceOf)].join('\n'),
);
