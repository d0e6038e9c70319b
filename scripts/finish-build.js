// What tsup leaves undone in dist/: the CommonJS entries, two repairs, and the inlined code's licence.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const read = (path) => readFileSync(path, 'utf8');

// `require` loads the ES module itself, so that both module systems share one default state.
for (const entry of Object.values(JSON.parse(read('package.json')).exports)) {
  if (entry.require) {
    writeFileSync(entry.require, `module.exports = require('./${basename(entry.import)}');\n`);
  }
}

/** Chunks have no side effects, and users' bundlers warn of imports that take nothing from them. */
const withoutBareImports = (code) => code.replace(/^import "\.\/chunk-.*\n/gm, '');

/** esbuild turns each top-level `const` into `var`, which slows the AES tables by a third on V8. */
const withConstants = (code) =>
  code.replace(/^var (\w+) = /gm, (declaration, name) => {
    const writes = code.match(
      new RegExp(`\\b${name}(\\+\\+|--| [-+*/%&|^?<>]*= )|(\\+\\+|--)${name}\\b`, 'g'),
    );
    return writes.length === 1 ? `const ${name} = ` : declaration;
  });

for (const file of readdirSync('dist').filter((name) => name.endsWith('.js'))) {
  writeFileSync(`dist/${file}`, withConstants(withoutBareImports(read(`dist/${file}`))));
}

writeFileSync(
  'dist/THIRD-PARTY-LICENSE.txt',
  `This folder holds the AES of @noble/ciphers.\n\n${read('node_modules/@noble/ciphers/LICENSE')}`,
);
