// The promises of SECURITY.md that no known answer holds. test/slow/faults shows that these can fail.
import nodeCrypto from 'node:crypto';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { GENERATORS, hex, SEED, seeded, sha256 } from '../../support/generators.js';
import { scratchFolder } from '../../support/processes.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

async function load() {
  vi.resetModules();
  return {
    ...(await import('../../../src/index.ts')),
    ...(await import('../../../src/crypto/index.ts')),
    ...(await import('../../../src/node/index.ts')),
    ...(await import('../../../src/cli/generator-options.ts')),
  };
}

const next = (generator) => hex(generator.generate(16));

function afterStep(api, step) {
  const generator = new api.Fortuna({ seed: SEED });
  step(generator);
  return next(generator);
}

/** Each use of system entropy, and an output that must depend on it. */
const USES = Object.entries({
  'unseeded Random': (api) => api.Random.getState().toJSON(),
  makeSelfInit: (api) => api.Random.State.makeSelfInit().toJSON(),
  getEntropy: (api) => api.getEntropy(32, 'hex'),
  'the default generator': (api) => api.randomBytes(16, 'hex'),
  'the command': async (api) => next(await api.createGenerator({ generator: 'fortuna' }, 'secret')),
  fork: (api) => next(api.fork(new api.Fortuna({ seed: SEED }))),
  generateWithEntropy: (api) => hex(api.generateWithEntropy(new api.Fortuna({ seed: SEED }), 16)),
  autoReseed: (api) => next(api.autoReseed(new api.Fortuna({ seed: SEED }), 8)),
  loadSeedFile: (api) =>
    afterStep(api, (generator) => api.loadSeedFile(join(scratchFolder(), 'seed'), { generator })),
  feed: (api) => afterStep(api, (generator) => api.setDefaultGenerator(generator, { feed: true })),
});

describe.each(USES)('%s', (_, use) => {
  /** The output when the system gives zeros but for byte `flipped`, and then runs dry after 32. */
  async function outputWith(flipped) {
    let at = 0;
    vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => {
      if (at >= 32) throw new Error('dry');
      for (let i = 0; i < bytes.length; i++) bytes[i] = Number(at++ === flipped);
      return bytes;
    });
    return use(await load());
  }

  test('depends on all of 32 bytes from the system', async () => {
    const outputs = [];
    for (const flipped of [-1, 0, 2, 15, 16, 31]) outputs.push(await outputWith(flipped));
    expect(new Set(outputs).size).toBe(6);
  });

  test('throws without system entropy', async () => {
    vi.stubGlobal('crypto', undefined);
    vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    const api = await load();
    await expect(async () => use(api)).rejects.toThrow('no system entropy');
  });
});

test('a forked child depends on its parent, which moves on', async () => {
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes);
  const [parent, api] = [seeded(), await load()];
  const request = seeded().generate(32);
  const child = api.fork(parent);
  parent.reseed(Buffer.concat([Buffer.alloc(32), request]));
  expect(next(child)).toBe(next(parent));
});

test('each feed of the default generator brings 32 bytes or more to every pool', async () => {
  const api = await load();
  const addEntropy = vi.spyOn(api.Fortuna.prototype, 'addEntropy');
  api.randomBytes(1);
  const events = addEntropy.mock.calls.map(([event]) => event);
  expect(new Set(events.filter(({ length }) => length >= 32).map(hex)).size).toBe(32);
});

/** Every byte array that is made while `action` runs, by `new` or by a cipher, as it is afterwards. */
function arraysLeftBy(action) {
  const arrays = [];
  const update = vi.spyOn(nodeCrypto.Cipheriv.prototype, 'update');
  for (const name of ['Uint8Array', 'Int32Array']) {
    const construct = (...args) => arrays[arrays.push(Reflect.construct(args[0], args[1])) - 1];
    vi.stubGlobal(name, new Proxy(globalThis[name], { construct }));
  }
  const { slice } = Int32Array.prototype;
  const copies = vi
    .spyOn(Object.getPrototypeOf(Int32Array.prototype), 'slice')
    .mockImplementation(slice);
  return Promise.resolve(action()).then(() => {
    vi.unstubAllGlobals();
    const results = [update, copies].flatMap(({ mock }) => mock.results.map(({ value }) => value));
    vi.restoreAllMocks();
    return [...arrays, ...results].flatMap((array) => {
      const bytes = Buffer.from(Buffer.from(array.buffer, array.byteOffset, array.byteLength));
      // A hash holds its bytes in big-endian words.
      return array.BYTES_PER_ELEMENT === 4 ? [hex(bytes), hex(bytes.swap32())] : [hex(bytes)];
    });
  });
}

describe.each(['Fortuna', 'ChaCha20'])('%s', (name) => {
  const inner = sha256(Buffer.alloc(32), SEED);
  const key = sha256(inner);
  const holding = (arrays, secret) => arrays.filter((text) => text.includes(hex(secret))).length;

  test('keeps one copy of its key, and none of the seed or of a step between', async () => {
    const arrays = await arraysLeftBy(async () => new (await load())[name]({ seed: SEED }));
    expect([key, inner, SEED].map((secret) => holding(arrays, secret))).toEqual([1, 0, 0]);
  });

  test('keeps no old key and no output after a request or a reseed', async () => {
    let output;
    const arrays = await arraysLeftBy(async () => {
      const Generator = (await load())[name];
      output = new Generator({ seed: SEED }).generateInto(new DataView(new ArrayBuffer(32)));
    });
    // The one copy of the output is the caller's.
    expect([key, Buffer.from(output.buffer)].map((secret) => holding(arrays, secret))).toEqual([
      0, 1,
    ]);
    const reseeded = await arraysLeftBy(async () =>
      new (await load())[name]({ seed: SEED }).reseed(SEED),
    );
    expect(holding(reseeded, key)).toBe(0);
  });
});

test('the AES by tables keeps no round key', async () => {
  const arrays = await arraysLeftBy(async () => (await load()).Random.State.make(1).bits());
  const roundKeys = arrays.filter((text) => text.length === 2 * 15 * 16);
  expect(new Set(roundKeys)).toEqual(new Set(['00'.repeat(15 * 16)]));
});

test('the default generator keeps no copy of its first seed, nor Fortuna of its pools', async () => {
  const system = vi.spyOn(crypto, 'getRandomValues');
  const api = await load();
  const mix = vi.spyOn(api.Fortuna.prototype, 'mix');
  api.randomBytes(1);
  const seeds = [system.mock.calls[0][0], ...mix.mock.calls.flat()];
  expect(seeds.map(hex)).toEqual(Array(3).fill('00'.repeat(32)));
});

test.each(GENERATORS)('%s shows no key in a log or in JSON', (_, Generator) => {
  const shown = (seed) => {
    const generator = new Generator({ seed: Uint8Array.of(seed) });
    generator.addEntropy?.(Uint8Array.of(seed));
    return [
      inspect(generator, { showHidden: true, depth: 9, getters: true }),
      JSON.stringify(generator),
    ];
  };
  expect(shown(1)).toEqual(shown(2));
});

test("without node:crypto, Fortuna's first byte already comes from the constant-time kernel", async () => {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  vi.doMock('@noble/ciphers/aes.js', () => ({ ctr: expect.unreachable }));
  onTestFinished(() => vi.doUnmock('@noble/ciphers/aes.js'));
  const { Fortuna } = await load();
  const key = sha256(sha256(Buffer.alloc(32), SEED));
  const cipher = nodeCrypto.createCipheriv('aes-256-ctr', key, Buffer.alloc(16).fill(1, 15));
  expect(next(new Fortuna({ seed: SEED }))).toBe(hex(cipher.update(Buffer.alloc(16))));
});
