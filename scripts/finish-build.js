// What tsup leaves undone in dist/: the CommonJS entries, tidy imports, and the inlined licences.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const read = (path) => readFileSync(path, 'utf8');

// `require` loads the ES module itself, so that both module systems share one default state.
for (const entry of Object.values(JSON.parse(read('package.json')).exports)) {
  if (entry.require) {
    writeFileSync(entry.require, `module.exports = require('./${basename(entry.import)}');\n`);
  }
}

// Chunks have no side effects, and users' bundlers warn of imports that take nothing from them.
for (const file of readdirSync('dist').filter((name) => name.endsWith('.js'))) {
  writeFileSync(`dist/${file}`, read(`dist/${file}`).replace(/^import "\.\/chunk-.*\n/gm, ''));
}

const notices = ['@noble/ciphers', '@noble/hashes'].map(
  (name) => `This folder holds parts of ${name}.\n\n${read(`node_modules/${name}/LICENSE`)}`,
);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
