import crypto from 'node:crypto';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { engineDriver, replay, viaBigInt, viaNumbers } from '../support/replay.js';
import { ENGINE_FILES, readCases, stepCount } from '../support/vectors.js';

afterEach(() => vi.restoreAllMocks());

/** Replays the vectors of engine `name` on a newly loaded library. */
async function expectVectors(name, integers, prepare = () => {}) {
  vi.resetModules();
  const library = {
    ...(await import('../../src/index.ts')),
    ...(await import('../../compat/index.ts')),
  };
  prepare(library);
  const cases = readCases(ENGINE_FILES[name]);
  expect(cases.length).toBeGreaterThanOrEqual(30);
  expect(replay(engineDriver(library[name], library.shuffle, integers), cases)).toEqual({
    steps: stepCount(cases),
    wrong: [],
  });
}

describe.each([
  ['bigints', viaBigInt],
  ['numbers', viaNumbers(viaBigInt)],
])("OCaml's answers, with arguments as %s", (_, integers) => {
  test.each([
    ['native', true],
    ['portable', false],
  ])('Random on %s AES', async (_, native) => {
    const cipher = vi.spyOn(crypto, 'createCipheriv');
    await expectVectors('Random', integers, () => {
      if (!native) vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    });
    expect(cipher.mock.calls.length > 0).toBe(native);
  });

  test.each([
    ['Random5', true],
    ['Random5', false],
    ['Random5_0', true],
    ['Random5_0', false],
  ])('%s with useWebAssembly(%s)', async (name, enabled) => {
    const { Instance } = WebAssembly;
    const instances = [];
    await expectVectors(name, integers, (library) => {
      library.useWebAssembly(enabled);
      vi.spyOn(WebAssembly, 'Instance').mockImplementation(function record(module) {
        instances.push(new Instance(module));
        return instances.at(-1);
      });
    });
    const used = instances.map(({ exports }) =>
      new Uint8Array(exports.memory.buffer).some(Boolean),
    );
    expect(used).toEqual(enabled ? [true] : []);
  });

  test.each(['Random4', 'Random3_12', 'Random3'])('%s', (name) => expectVectors(name, integers));
});

test('the replay reports a wrong answer', async () => {
  const { Random4, Random5 } = await import('../../compat/index.ts');
  const cases = [
    {
      steps: [
        ['init', '42', ''],
        ['int', '100', '14'],
      ],
    },
  ];
  expect(replay(engineDriver(Random4, undefined, viaBigInt), cases).wrong).toEqual([]);
  expect(replay(engineDriver(Random5, undefined, viaBigInt), cases).wrong).toEqual([
    'case 1: int 100 14, but got 64',
  ]);
});
