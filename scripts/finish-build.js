// Adds to dist/ what tsup does not: the CommonJS entries, and the licences of the inlined code.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const read = (path) => readFileSync(path, 'utf8');

// `require` loads the ES module itself, so that both module systems share one default state.
for (const entry of Object.values(JSON.parse(read('package.json')).exports)) {
  if (entry.require) {
    writeFileSync(entry.require, `module.exports = require('./${basename(entry.import)}');\n`);
  }
}

const notices = ['@noble/ciphers', '@noble/hashes'].map(
  (name) => `This folder holds parts of ${name}.\n\n${read(`node_modules/${name}/LICENSE`)}`,
);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
