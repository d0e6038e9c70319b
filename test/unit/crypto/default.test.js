import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { hex, SEED } from '../../support/generators.js';
import { inNewNode } from '../../support/processes.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function load() {
  vi.resetModules();
  return import('../../../src/crypto/index.ts');
}

/** The output after each of `pauses`, with a system that gives `system()` and with `sources`. */
async function outputs(pauses, system, ...sources) {
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.fill(system()));
  const { addEntropySource, randomBytes } = await load();
  for (const source of sources) addEntropySource(source);
  const results = [];
  for (const pause of pauses) {
    vi.setSystemTime(Date.now() + pause);
    results.push(randomBytes(8, 'hex'));
    await new Promise(setImmediate);
  }
  return results;
}

test('it is one Fortuna, seeded at first use and not at import', async () => {
  const system = vi.spyOn(crypto, 'getRandomValues');
  const { defaultGenerator, Fortuna } = await load();
  expect(system).not.toHaveBeenCalled();
  expect(defaultGenerator()).toBeInstanceOf(Fortuna);
  expect(defaultGenerator()).toBe(defaultGenerator());
  expect(defaultGenerator().seeded).toBe(true);
});

test.each([2000, -2000])(
  'fresh system entropy reaches the first output after a pause of %d ms',
  async (pause) => {
    const steady = await outputs([0, 500, pause], () => 1);
    const start = Date.now();
    const changing = await outputs([0, 500, pause], () => (Date.now() === start ? 1 : 2));
    expect(changing.map((output, i) => output === steady[i])).toEqual([true, true, false]);
  },
);

test('a source counts from the first output, or the next feed if it is asynchronous', async () => {
  const plain = await outputs([0, 2000], () => 1);
  expect(
    (
      await outputs(
        [0],
        () => 1,
        () => SEED,
      )
    )[0],
  ).not.toBe(plain[0]);
  const late = await outputs(
    [0, 2000],
    () => 1,
    async () => SEED,
  );
  expect(late.map((output, i) => output === plain[i])).toEqual([true, false]);
});

test('a source that throws, rejects or gives rubbish stops neither the generator nor other sources', async () => {
  const good = vi.fn(() => SEED);
  const failing = [() => JSON.parse('{'), () => Promise.reject(new Error('down')), () => 'text'];
  expect(new Set(await outputs([0, 2000, 2000], () => 1, ...failing, good)).size).toBe(3);
  expect(good).toHaveBeenCalledTimes(3);
});

test('a source may use the generator, and can be removed', async () => {
  const { addEntropySource, randomBytes } = await load();
  const source = vi.fn(() => randomBytes(4));
  const remove = addEntropySource(source);
  randomBytes(1);
  remove();
  vi.setSystemTime(Date.now() + 2000);
  randomBytes(1);
  expect(source).toHaveBeenCalledTimes(1);
  expect(() => addEntropySource(SEED)).toThrow('a function');
});

test('setDefaultGenerator replaces it until it is given undefined', async () => {
  const { defaultGenerator, HmacDrbg, randomBytes, setDefaultGenerator } = await load();
  const builtIn = defaultGenerator();
  setDefaultGenerator(new HmacDrbg({ seed: SEED }));
  expect(() => setDefaultGenerator(null)).toThrow('a generator');
  expect(randomBytes(8, 'hex')).toBe(hex(new HmacDrbg({ seed: SEED }).generate(8)));
  setDefaultGenerator(undefined);
  expect(defaultGenerator()).toBe(builtIn);
});

test('a reseed drops the bytes in reserve', async () => {
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.fill(1));
  const after = async (seed) => {
    const { defaultGenerator, randomBytes, randomInt, randomString } = await load();
    randomBytes(1);
    defaultGenerator().reseed(Uint8Array.of(seed));
    return [randomInt(0, 2 ** 32 - 1), randomBytes(8, 'hex'), randomString({ length: 12 })];
  };
  const [first, again, other] = [await after(1), await after(1), await after(2)];
  expect(again).toEqual(first);
  expect(other.filter((secret, i) => secret === first[i])).toEqual([]);
});

test.each([
  ['after an await', 1, () => Promise.resolve()],
  ['within 16 calls of one unbroken run', 16, undefined],
])('randomInt takes in fresh entropy %s', async (_, calls, pause) => {
  const system = vi.spyOn(crypto, 'getRandomValues');
  const { randomInt } = await load();
  randomInt(1, 6);
  system.mockClear();
  vi.setSystemTime(Date.now() + 2000);
  if (pause) await pause();
  for (let i = 0; i < calls; i++) randomInt(1, 6);
  expect(system).toHaveBeenCalled();
});

test('a generator that is set or passed gets one request for each secret, and none ahead', async () => {
  const { Fortuna, randomBytes, randomInt, randomString, setDefaultGenerator } = await load();
  const generator = new Fortuna({ seed: SEED });
  const generate = vi.spyOn(generator, 'generate');
  for (const options of [{ generator }, {}]) {
    randomBytes(16, options);
    randomInt(0, 255, options);
    randomString({ length: 21, ...options });
    setDefaultGenerator(generator);
  }
  expect(generate.mock.calls.flat()).toEqual([16, 1, 1024, 16, 1, 1024]);
});

test.each(['Fortuna', 'ChaCha20', 'HmacDrbg'])(
  'a %s that is set is fed only with feed',
  async (name) => {
    async function run(options, system, event) {
      let later = false;
      vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) =>
        bytes.fill(later ? system : 0),
      );
      const library = await load();
      const { createRandomStream } = await import('../../../src/node/index.ts');
      library.addEntropySource(() => (later ? Uint8Array.of(event) : undefined));
      library.setDefaultGenerator(new library[name]({ seed: SEED }), options);
      const [first, stream] = [library.randomBytes(8, 'hex'), createRandomStream({ length: 8 })];
      later = true;
      vi.setSystemTime(Date.now() + 2000);
      return [first, hex((await stream.toArray())[0])];
    }
    expect(await run({}, 1, 1)).toEqual(await run(undefined, 2, 2));
    const fed = [
      await run({ feed: true }, 1, 1),
      await run({ feed: true }, 2, 1),
      await run({ feed: true }, 1, 2),
    ];
    expect([0, 1].map((i) => new Set(fed.map((outputs) => outputs[i])).size)).toEqual([1, 3]);
  },
);

test('feed is checked, and needs system entropy at once', async () => {
  const { ChaCha20, defaultGenerator, setDefaultGenerator } = await load();
  const [builtIn, generator] = [defaultGenerator(), new ChaCha20()];
  expect(() => setDefaultGenerator(generator, { fed: true })).toThrow('options { feed }');
  expect(() => setDefaultGenerator(generator, { feed: 1 })).toThrow('true or false');
  vi.spyOn(crypto, 'getRandomValues').mockImplementation(() => JSON.parse('{'));
  expect(() => setDefaultGenerator(generator, { feed: true })).toThrow(SyntaxError);
  expect(defaultGenerator()).toBe(builtIn);
  expect(generator.seeded).toBe(false);
});

test('it holds nothing that keeps a process alive', () => {
  const resources = inNewNode(`
    const { addEntropySource, randomBytes } = await import('ocaml-random/crypto');
    const before = process.getActiveResourcesInfo();
    addEntropySource(() => new Uint8Array(4));
    randomBytes(8);
    const after = process.getActiveResourcesInfo();
    console.log(JSON.stringify({ before, after }));`);
  expect(resources.after).toEqual(resources.before);
});

test('without system entropy every secret fails, and a seeded generator still works', () => {
  const [failures, own] = inNewNode(`
    delete globalThis.crypto;
    delete process.getBuiltinModule;
    const c = await import('ocaml-random/crypto');
    const calls = [() => c.randomBytes(1), () => c.randomInt(1, 6), () => c.randomString({ length: 1 }),
      c.randomPassword, c.firebasePushId, c.defaultGenerator, () => c.getEntropy(1)];
    const failures = calls.map((call) => { try { call(); } catch (error) { return error.message; } });
    const generator = new c.Fortuna({ seed: new Uint8Array(1) });
    console.log(JSON.stringify([failures, c.randomPassword({ generator })]));`);
  expect(failures).toEqual(Array(7).fill(expect.stringMatching(/no system entropy; polyfill/)));
  expect(own).toHaveLength(20);
});
