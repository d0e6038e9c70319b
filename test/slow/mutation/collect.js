import { expect, vi } from 'vitest';
import { newLoader } from './modules.js';

const isFunction = (value) => typeof value === 'function';

/** A stand-in for Vitest's `test` or `describe`, which passes the title and the body to `take` unless it is tagged `slow`. */
function unlessSlow(take) {
  function declare(title, ...rest) {
    if (!rest[0].tags?.includes('slow')) take(title, rest.find(isFunction));
  }
  declare.each =
    (rows) =>
    (title, ...rest) => {
      for (const row of rows) {
        const values = rows.every(Array.isArray) ? row : [row];
        declare(title, ...rest.map((arg) => (isFunction(arg) ? () => arg(...values) : arg)));
      }
    };
  return declare;
}

/** A function that gives the quick tests in a file as `{ name, run }`, on sources with any `mutant`. */
export function newCollector(mutant) {
  let found;
  const runAndRestore = (body) => async () => {
    try {
      await body();
    } finally {
      vi.restoreAllMocks();
    }
  };
  const test = unlessSlow((name, body) => found.push({ name, run: runAndRestore(body) }));
  const describe = unlessSlow((_, body) => body());
  // Restoring mocks is all that these tests ask of a hook.
  const load = newLoader({ expect, vi, test, describe, afterEach() {} }, mutant);

  const files = new Map();
  return (path) => {
    if (!files.has(path)) {
      found = [];
      load(path);
      files.set(path, found);
    }
    return files.get(path);
  };
}
