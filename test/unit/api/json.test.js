// Whatever the package hands out either survives JSON.stringify, or warns that it does not.
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.restoreAllMocks());

/** Every entry in a new copy, since each warning is given once. */
async function load() {
  vi.resetModules();
  return {
    ...(await import('../../../src/index.ts')),
    ...(await import('../../../compat/index.ts')),
    ...(await import('../../../compat/porting/index.ts')),
    ...(await import('../../../src/crypto/index.ts')),
    ...(await import('../../../src/node/index.ts')),
  };
}

const seed = Uint8Array.of(1);
const traceOf = (api) => api.traced(api.Random4, 'ocaml-random trace 3, OCaml 4.14.1\nend');

test.each(
  Object.entries({
    'a module': (api) => api.Random,
    'a compat module': (api) => api.Random4,
    'a traced module': traceOf,
    State: (api) => api.Random.State,
    'a traced State': (api) => traceOf(api).State,
    'a stream': (api) => api.streams(api.Random).at(1),
    asMathRandom: (api) => api.asMathRandom(api.Random),
    base: (api) => api.base(api.Random),
    Hashtbl: (api) => new api.Hashtbl(16),
    Fortuna: (api) => new api.Fortuna({ seed }),
    ChaCha20: (api) => new api.ChaCha20({ seed }),
    HmacDrbg: (api) => new api.HmacDrbg({ seed }),
    defaultGenerator: (api) => api.defaultGenerator(),
    autoReseed: (api) => api.autoReseed(api.defaultGenerator(), 99),
    drawsFrom: (api) => api.drawsFrom(api.defaultGenerator()),
    createRandomStream: (api) => api.createRandomStream({ length: 1 }),
  }),
)('%s warns', async (_, make) => {
  const held = make(await load());
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  JSON.stringify({ held });
  expect(warn.mock.calls[0]).toEqual([
    expect.stringMatching(/JSON.stringify saves nothing of .*; ./),
  ]);
});

test("a Hashtbl's warning gives a way that keeps its order and its hidden bindings", async () => {
  const { Hashtbl } = await load();
  const [table, loaded] = [new Hashtbl(16), new Hashtbl(16)];
  for (let i = 0; i < 200; i++) table.add(i % 70, i);
  for (const [key, value] of JSON.parse(JSON.stringify([...table])).reverse())
    loaded.add(key, value);
  expect([...loaded]).toEqual([...table]);
});
