// Loads the sources and the tests afresh for each mutant, in this process. Only the changed file is compiled again.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import * as fastCheck from 'fast-check';

const requirePackage = createRequire(import.meta.url);
const unchanged = new Map();

function compile(path, text) {
  const { code } = transformSync(text, {
    loader: path.endsWith('.json') ? 'json' : 'ts',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    banner: '"use strict";',
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(path)) },
  });
  return compileFunction(code, ['module', 'require'], { filename: path });
}

/** The file of one of Stryker's mutants, compiled with its change. */
export function compileMutant({ fileName, location, mutatorName, replacement }) {
  const text = readFileSync(fileName, 'utf8');
  const lines = text.split('\n');
  const offsetOf = ({ line, column }) =>
    lines.slice(0, line).reduce((sum, { length }) => sum + length + 1, column);
  const isStatement = mutatorName === 'BlockStatement' || /^(for|case|default)\b/.test(replacement);
  const changed = [
    text.slice(0, offsetOf(location.start)),
    isStatement ? replacement : `(${replacement})`,
    text.slice(offsetOf(location.end)),
  ];
  return { path: fileName, run: compile(fileName, changed.join('')) };
}

/** A function that loads a file by its path, with new instances of all that it imports but packages. */
export function newLoader(vitest, mutant) {
  const modules = new Map();
  const given = {
    vitest: { ...vitest, vi: { ...vitest.vi, resetModules: () => modules.clear() } },
    // `require` would give another instance, which the set-up has not seeded.
    'fast-check': { ...fastCheck, __esModule: true },
  };
  return function load(path) {
    if (!modules.has(path)) {
      if (!unchanged.has(path)) unchanged.set(path, compile(path, readFileSync(path, 'utf8')));
      modules.set(path, { exports: {} });
      const run = path === mutant?.path ? mutant.run : unchanged.get(path);
      run(modules.get(path), (name) => {
        if (name.startsWith('.')) return load(resolve(dirname(path), name));
        return given[name] ?? requirePackage(name);
      });
    }
    return modules.get(path).exports;
  };
}
