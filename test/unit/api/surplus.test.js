import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../support/processes.js';

let api;
let warn;

// A call warns once, so each test loads the library anew.
beforeEach(async () => {
  vi.resetModules();
  api = {
    ...(await import('../../../src/index.ts')),
    ...(await import('../../../compat/index.ts')),
    ...(await import('../../../src/crypto/index.ts')),
    ...(await import('../../../src/node/index.ts')),
    porting: await import('../../../compat/porting/index.ts'),
    jsbi: await import('../../../compat/jsbi/index.ts'),
  };
  api.r = api.Random.State.make(42);
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

test.each([
  ['int', 'intInRange(min, max)', ({ Random }) => Random.int(1, 100)],
  ['int', 'intInRange(min, max)', ({ Random3, r }) => Random3.int(1, 100) + r.int(1, 100)],
  ['int', 'intInRange(min, max)', ({ Random, r }) => Random.State.int(r, 1, 100)],
  ['int', 'intInRange(min, max)', ({ Random: { int } }) => int(1, 100)],
  ['int', 'intInRange(min, max)', ({ Random: { int } }) => [Array.from([6, 6, 6], int), int(1, 2)]],
  ['float', 'floatInRange(r, min, max)', ({ Random4: { float } }) => float(0, 1)],
  ['bool', 'chance(r, p)', ({ Random: { bool } }) => bool(0.3)],
  [
    'make',
    'make([a, b])',
    ({
      Random: {
        State: { make },
      },
    }) => make(3, 4),
  ],
  ['hashtblHash', 'hashtblHash([a, b])', ({ porting }) => porting.hashtblHash(3, 4)],
  ['base(r).int', 'intIncl(lo, hi)', ({ porting, r }) => porting.base(r).int.call(undefined, 1, 6)],
  ['fillInt', 'fillInt(array, bound), then add min', ({ r }) => r.fillInt([0], 1, 6)],
  ['fillFloat', 'fillFloat(array, bound), then add min', ({ r }) => r.fillFloat([0], 1, 6)],
  ['fillBytes', 'fillBytes(bytes.subarray(a, b))', ({ r }) => r.fillBytes(new Uint8Array(4), 1, 2)],
  ['int64', 'int64InRange(min, max)', ({ r }) => r.int64(1n, 9n)],
  ['float', 'floatInRange(r, min, max)', ({ r }) => r.float(0, 1)],
  ['bool', 'chance(r, p)', ({ r }) => r.bool(0.01)],
  [
    'bool',
    'chance(r, p)',
    ({ drawsFrom, defaultGenerator }) => drawsFrom(defaultGenerator()).bool(0),
  ],
  ['make', 'make([a, b])', ({ Random5 }) => Random5.State.make(1, 2)],
  ['init', 'init([a, b])', ({ Random }) => Random.init(1, 2)],
  ['make', 'make(module, [a, b])', ({ jsbi, Random }) => jsbi.make(Random, 1, 2)],
  [
    'sample',
    'weightedSample(r, items, weights, k)',
    ({ sample, r }) => sample(r, [1, 2, 3], 2, [1, 1, 1]),
  ],
  ['choice', 'weighted(r, items, weights)', ({ choice, r }) => choice(r, [1, 2], [9, 1])],
])('%s warns once, and names %s', (name, meant, misuse) => {
  misuse(api);
  misuse(api);
  expect(warn).toHaveBeenCalledTimes(1);
  expect(warn.mock.calls[0][0]).toContain(
    `${name} ignores surplus arguments; did you mean ${meant}`,
  );
});

test('the numbers stay as they were', () => {
  const { State } = api.Random;
  expect(State.make(42, 7).int(100, 200)).toBe(77);
  expect(State.make(1).bool(0)).toBe(State.make(1).bool());
});

test('every call of the API warns, and none does when it is right', () => {
  const { Random, r, jsbi } = api;
  const generator = new api.Fortuna({ seed: new Uint8Array(1) });
  const file = `${scratchFolder()}/seed`;
  const own = (owner, table) => Object.entries(table).map(([name, args]) => [owner, name, args]);
  const calls = [
    ...own(r, { bits: [], bits32: [], bits64: [], nativebits: [], bool: [], float: [1], copy: [] }),
    ...own(r, { int: [6], int32: [6], int64: [6], nativeint: [6], fullInt: [6], split: [] }),
    ...own(r, { intInRange: [1, 6], int32InRange: [1, 6], int64InRange: [1, 6] }),
    ...own(r, { fillInt: [[0], 6], fillFloat: [[0], 1], fillBytes: [new Uint8Array(1)] }),
    ...own(jsbi, { nativeintInRange: [r, 1, 6] }),
    ...own(Random, { init: [1], fullInit: [1], selfInit: [], getState: [], setState: [r] }),
    ...own(Random.State, { make: [1], makeSelfInit: [], fromJSON: [r.toJSON()] }),
    ...own(Random.State, { ofBinaryString: [r.toBinaryString()], toBinaryString: [r] }),
    ...own(generator, { generate: [1], generateInto: [new Uint8Array(1)], exportEntropy: [] }),
    ...own(generator, { reseed: [new Uint8Array(1)], addEntropy: [new Uint8Array(1), 0] }),
    ...own(api, { shuffle: [r, []], weighted: [r, [1], [1]], weightedTable: [[1], [1]] }),
    ...own(api, { normal: [r, 0, 1], exponential: [r, 1], asMathRandom: [r], forOCaml: ['4'] }),
    ...own(api, { floatInRange: [r, 0, 1], chance: [r, 1], geometric: [r, 1], poisson: [r, 1] }),
    ...own(api, { binomial: [r, 1, 1], gamma: [r, 1, 1], beta: [r, 1, 1], logNormal: [r, 0, 1] }),
    ...own(api, { uuid: [r], skip: [r, 1], shuffled: [r, []], weightedSample: [r, [], [], 0] }),
    ...own(api, { getEntropy: [1, 'hex'], setDefaultGenerator: [undefined, {}] }),
    ...own(api, { useWebAssembly: [true], fork: [generator], drawsFrom: [generator] }),
    ...own(api, { autoReseed: [generator, 1], generateWithEntropy: [generator, 1] }),
    ...own(api, { randomBytes: [1, 'hex'], randomInt: [1, 6, {}], randomPassword: [{}] }),
    ...own(api, { randomString: [{ length: 1 }], firebasePushId: [{}], defaultGenerator: [] }),
    ...own(api, { loadSeedFile: [file, {}], saveSeedFile: [file, {}], createRandomStream: [{}] }),
  ];
  for (const [owner, name, args] of calls) owner[name](...args);
  expect(warn).not.toHaveBeenCalled();
  for (const [owner, name, args] of calls) owner[name](...args, true);
  expect(warn.mock.calls.map(([text]) => text.split(' ')[1])).toEqual(
    calls.map(([, name]) => name),
  );
});

test('callbacks stay silent', () => {
  const { Random, r, asMathRandom, forOCaml, weightedTable, getEntropy, choice } = api;
  for (const each of [(list, use) => list.map(use), (list, use) => Array.from(list, use)]) {
    Random.init(42);
    expect(each([100, 100], Random.int)).toEqual([77, 31]);
    each([1, 2], Random.bool);
    each([1, 2], Random.State.make);
    each([r, r], Random.State.bits);
    each([r, r], asMathRandom);
    each([r, r], weightedTable([1], [1]).draw);
    each(['4', '5.3'], forOCaml);
    each([1, 2], getEntropy);
  }
  new Set([6, 7]).forEach(Random.int);
  new Map([['d6', 6]]).forEach(Random.int);
  [1, 2].reduce(Random.bits, 0);
  for (let i = 0; i < 3; i++) Random.bool.call(undefined, i);
  Reflect.apply(Random.selfInit, undefined, [new Event('click')]);
  [6, 6].map(r.int, r);
  [6, 6].map(r.int.bind(r));
  [[1], [2]].map(choice.bind(null, r));
  JSON.stringify({ r });
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['State.fromJSON', ({ Random, r }) => Random.init(r.toJSON())],
  [
    'State.fromJSON',
    ({ Random, Random5 }) => Random.State.make(JSON.stringify(Random5.getState())),
  ],
  ['getState()', ({ Random }) => expect(JSON.stringify({ Random })).toBe('{"Random":{}}')],
  ['getState()', ({ Random4 }) => JSON.stringify([Random4])],
  ['exclude', ({ randomPassword }) => randomPassword({ digit: false })],
  ['exclude', ({ randomPassword }) => randomPassword({ mixedCase: false, exclude: 'lO' })],
])('another slip warns once, names %s and quotes no state', (advice, slip) => {
  slip(api);
  slip(api);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(advice)]]);
  expect(warn.mock.calls[0][0]).not.toMatch(/[\da-f]{6}/);
});

test('what only looks like such a slip is silent', () => {
  api.Random.init('level1:cave');
  api.randomPassword({ digit: false, exclude: '0123456789' });
  expect(warn).not.toHaveBeenCalled();
});
