// The built package in a new process, with parts of the runtime taken away.
import { expect, test } from 'vitest';
import { inNewNode } from '../support/processes.js';

const LOAD = `
  const { Random } = await import('ocaml-random');
  const { Random4, Random5 } = await import('ocaml-random/compat');
  const first = (module) => module.State.make(42).int(100);
  const failure = (call) => { try { call(); } catch (error) { return error.message; } };
  const print = (value) => console.log(JSON.stringify(value));`;

test('import and require share one default state', () => {
  const draws = inNewNode(`${LOAD}
    const require = (await import('node:module')).createRequire(process.cwd() + '/');
    Random.init(42);
    Random4.init(42);
    print([Random.int(100), require('ocaml-random').Random.int(100),
      Random4.int(100), require('ocaml-random/compat').Random4.int(100)]);`);
  expect(draws).toEqual([77, 31, 14, 55]);
});

test('unseeded, Random differs on each run and the compat engines do not', () => {
  const [a, b] = [1, 2].map(() =>
    inNewNode(
      `${LOAD} print([Random, Random4, Random5].map((module) => String(module.bits64())));`,
    ),
  );
  expect(a[0]).not.toBe(b[0]);
  expect(a.slice(1)).toEqual(b.slice(1));
});

test('importing draws no entropy and compiles nothing, but use does', () => {
  const [atImport, afterUse] = inNewNode(`
    const calls = [];
    const watch = (owner, name) => {
      owner[name] = new Proxy(owner[name], {
        apply: (...args) => (calls.push(name), Reflect.apply(...args)),
        construct: (...args) => (calls.push(name), Reflect.construct(...args)),
      });
    };
    watch(crypto, 'getRandomValues');
    watch(WebAssembly, 'Module');
    ${LOAD}
    const atImport = [...calls];
    for (let i = 0; i < 1000; i++) Random.int(6) + Random5.int(6);
    print([atImport, calls]);`);
  expect(atImport).toEqual([]);
  expect(afterUse).toEqual(['getRandomValues', 'Module']);
});

test('without system entropy, seeded use works and the rest says what to do', () => {
  const { seeded, failures, later } = inNewNode(`
    delete globalThis.crypto;
    delete process.getBuiltinModule;
    ${LOAD}
    const failures = [() => Random.int(6), Random.getState, Random.selfInit, Random5.selfInit,
      Random4.State.makeSelfInit].map(failure);
    Random.init(42);
    failure(Random.selfInit);
    print({ seeded: [Random, Random5, Random4].map(first), failures, later: Random.int(100) });`);
  expect(seeded).toEqual([77, 64, 14]);
  expect(later).toBe(77);
  expect(failures).toEqual(
    Array(5).fill(expect.stringMatching(/^Random.*no system entropy.*init\(seed\)/)),
  );
});

test('without WebCrypto, entropy comes from node:crypto', () => {
  const [a, b] = inNewNode(`delete globalThis.crypto; ${LOAD}
    print([Random.getState(), Random.State.makeSelfInit()]);`);
  expect(a).not.toBe(b);
});

test('without WebAssembly, Random5 gives the same numbers', () => {
  const code = `${LOAD} for (let i = 0; i < 5000; i++) Random5.bits(); print(Random5.getState());`;
  expect(inNewNode(`delete globalThis.WebAssembly; ${code}`)).toBe(inNewNode(code));
});

test('a big-endian host gets an error, never other numbers', () => {
  const failures = inNewNode(`
    // Bytes viewed over words come out as such a host would see them.
    globalThis.Uint8Array = new Proxy(Uint8Array, {
      construct: (Bytes, args) =>
        args[0] instanceof ArrayBuffer ? new Bytes(...args).slice().reverse() : new Bytes(...args),
    });
    ${LOAD}
    print([Random, Random5, Random4].flatMap((module) =>
      [failure(() => first(module)), failure(() => module.State.make(1).toJSON())]));`);
  expect(failures).toEqual(Array(6).fill('Random: big-endian hosts are not supported'));
});
