// The built package in a new process, with parts of the runtime taken away.
import { expect, test } from 'vitest';
import { inNewNode, output } from '../../support/processes.js';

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

test('without node:crypto, the AES kernel waits until it pays, and the switch keeps it off', () => {
  const run = (setUp) =>
    inNewNode(`
      ${setUp}
      let compiled = 0;
      WebAssembly.Module = new Proxy(WebAssembly.Module, {
        construct: (Module, args) => (compiled++, new Module(...args)),
      });
      ${LOAD}
      const state = Random.State.make(42);
      print([100, 200_000].map((count) => {
        const sum = state.fillInt(new Int32Array(count), 1000).reduce((a, b) => a + b);
        return { compiled, numbers: [sum, state] };
      }));`);
  const bare = 'delete process.getBuiltinModule;';
  const runs = ['', bare, `${bare} (await import('ocaml-random')).useWebAssembly(false);`].map(run);
  expect(runs.map((steps) => steps.map(({ compiled }) => compiled))).toEqual([
    [0, 0],
    [0, 1],
    [0, 0],
  ]);
  const [native, ...others] = runs.map((steps) => steps.map(({ numbers }) => numbers));
  expect(others).toEqual([native, native]);
});

test('no call makes V8 drop an optimisation for the whole process', () => {
  const dropped = (code) =>
    output(process.execPath, ['--trace-protector-invalidation', '--input-type=module', '-e', code])
      .split('\n')
      .filter(Boolean);
  const byNode = dropped(`await import('node:crypto'); await import('node:stream'); crypto;`);
  const detaching =
    'const buffer = new ArrayBuffer(8); structuredClone(0, { transfer: [buffer] });';
  expect(dropped(detaching).join()).toContain('ArrayBufferDetaching');

  for (const setUp of ['', 'delete process.getBuiltinModule;']) {
    const byUs = dropped(`${setUp} ${LOAD}
      const c = await import('ocaml-random/crypto');
      for (const r of [Random, Random5, Random4, c.drawsFrom(c.defaultGenerator())]) {
        for (let i = 0; i < 200_000; i++) r.int(6);
        r.fillBytes(new Uint8Array(300_000));
      }
      for (const Generator of [c.Fortuna, c.ChaCha20, c.HmacDrbg]) {
        new Generator({ seed: c.getEntropy(32) }).generate(300_000);
      }
      for (let i = 0; i < 5000; i++) c.randomBytes(16);
      const { createRandomStream } = await import('ocaml-random/node');
      await createRandomStream({ length: 300_000 }).toArray();`);
    expect(byUs.filter((line) => !byNode.includes(line))).toEqual([]);
  }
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
