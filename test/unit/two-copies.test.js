// A program may load both builds. Every export of one must treat the objects of the other as its own.
import { createRequire } from 'node:module';
import JSBI from 'jsbi';
import { describe, expect, test } from 'vitest';
import { times } from '../support/engines.js';
import { fileHolding } from '../support/processes.js';

const require = createRequire(import.meta.url);

function load(extension) {
  const [jsbi, ...others] = ['jsbi', 'index', 'compat', 'porting', 'crypto', 'node'].map((entry) =>
    require(`../../dist/${entry}.${extension}`),
  );
  return { ...Object.assign({}, ...others), jsbi };
}

const BUILDS = { 'ES module': load('js'), CommonJS: load('cjs') };
const ENGINES = ['Random', 'Random5', 'Random5_0', 'Random4', 'Random3_12', 'Random3'];
const ITEMS = times(3000, (i) => i + 1);
const HUGE = 2 ** 52;
const seed = Uint8Array.of(1);

/** The arguments after `r` of each export that takes a module, a state or a stream. */
const AFTER_DRAWS = {
  beta: [2, 3],
  binomial: [1e6, 0.3],
  chance: [0.5],
  choice: [ITEMS],
  dirichlet: [ITEMS],
  exponential: [],
  floatInRange: [1, 2],
  gamma: [2],
  geometric: [0.1],
  logNormal: [],
  multinomial: [1e9, ITEMS],
  normal: [],
  onSphere: [3000],
  poisson: [1e6],
  sample: [ITEMS, 2000],
  shuffled: [ITEMS],
  truncatedNormal: [1, 2],
  uuid: [],
  weighted: [ITEMS, ITEMS],
  weightedSample: [ITEMS, ITEMS, 9],
};

const ON_DRAWS = {
  ...Object.fromEntries(
    Object.entries(AFTER_DRAWS).map(([name, args]) => [name, (api, r) => api[name](r, ...args)]),
  ),
  asMathRandom: (api, r) => api.asMathRandom(r)(),
  base: (api, r) => api.base(r).permuteList(ITEMS),
  shuffle: (api, r) => [api.shuffle(r, [...ITEMS]), api.shuffle(r, Int32Array.from(ITEMS))],
  skip: (api, r) => api.skip(r, 2 ** 16 + 1) === r,
  streams: (api, r) => api.streams(r).toJSON(),
  weightedTable: (api, r) => api.weightedTable(ITEMS, ITEMS).draw(r),
  weightedTree: (api, r) => api.weightedTree(ITEMS, ITEMS).draw(r),
  jsbi: ({ jsbi }, r) =>
    [
      ...['bits64', 'nativebits'].map((name) => jsbi[name](r)),
      ...['fullInt', 'int64', 'nativeint'].flatMap((name) => [
        jsbi[name](r, HUGE),
        jsbi[name](r, 9),
      ]),
      ...['intInRange', 'int64InRange', 'nativeintInRange'].map((name) =>
        jsbi[name](r, -HUGE, HUGE),
      ),
    ].map(String),
};

/** `api` is the build that is called, and `module` may be the other's. */
const ON_MODULES = {
  restore: (api, module, name) =>
    [module, module.State.make(2)].map((r) => api.restore(r, api[name].State.make(3)).bits()),
  toMarshal: (api, module, name) => name === 'Random' || api.toMarshal(module.State.make(2)),
  fromMarshal: (api, module, name) =>
    name === 'Random' || api.fromMarshal(module, api.toMarshal(api[name].State.make(2))).bits(),
  traced: (api, module) =>
    api.traced(module, 'ocaml-random trace 3, OCaml 5.3.0\ninit 1 @ a.ml:1:1\nend').init(1),
  'jsbi seeds': ({ jsbi }, module) => {
    const wide = JSBI.BigInt('4000000000000000001');
    return [
      jsbi.init(module, wide),
      module.bits(),
      jsbi.fullInit(module, [wide, 1]),
      jsbi.make(module, wide).bits(),
    ];
  },
  setState: (api, module, name) => [
    api[name].setState(module.State.make(2)),
    api[name].bits(),
    module.init(1),
  ],
  State: (api, module, name) =>
    api[name].State.fillInt(
      api[name].State.copy(module.State.make(2)),
      new Int32Array(50_000),
      9,
    ).at(-1),
};

/** Those that mix in system entropy can only be compared by their length. */
const ON_GENERATORS = {
  autoReseed: (api, g) => api.autoReseed(g, 0).generate(70_000).at(-1),
  createRandomStream: async (api, generator) =>
    (await api.createRandomStream({ length: 70_000, generator }).toArray())[1],
  drawsFrom: (api, g) => api.drawsFrom(g).fillInt(new Int32Array(9000), 9).at(-1),
  firebasePushId: (api, generator) => api.firebasePushId({ generator }).length,
  fork: (api, g) => api.fork(g).generate(9).length,
  generateWithEntropy: (api, g) => api.generateWithEntropy(g, 70_000).length,
  loadSeedFile: (api, generator) => api.loadSeedFile(fileHolding(), { generator }),
  randomBytes: (api, generator) => api.randomBytes(5000, { encoding: 'hex', generator }),
  randomInt: (api, generator) => api.randomInt(0, HUGE, { generator }),
  randomPassword: (api, generator) => api.randomPassword({ length: 500, minDigits: 64, generator }),
  randomString: (api, generator) => api.randomString({ length: 5000, generator }),
  saveSeedFile: (api, generator) => [
    api.saveSeedFile(fileHolding(), { generator }),
    generator.generate(8),
  ],
  setDefaultGenerator: (api, g) => [
    api.setDefaultGenerator(g),
    api.randomBytes(8),
    api.setDefaultGenerator(undefined),
  ],
  withRandomBytes: (api, g) => api.withRandomBytes(g, 70_000, (bytes) => bytes.at(-1))[0],
};

const GENERATORS = ['Fortuna', 'ChaCha20', 'HmacDrbg'];

/** These take nothing that the package makes. */
const ON_PLAIN_VALUES =
  `addEntropySource arraySort defaultGenerator forOCaml formatFloat getEntropy Hashtbl hashtblHash
  InvalidArgument listSort portableExp portableLog stringOfFloat UnseededGenerator useWebAssembly`.split(
    /\s+/,
  );

test('every export is listed here, and the builds are two', () => {
  const listed = [ON_DRAWS, ON_MODULES, ON_GENERATORS]
    .flatMap(Object.keys)
    .concat(ENGINES, GENERATORS, ON_PLAIN_VALUES);
  expect(Object.keys(BUILDS.CommonJS).filter((name) => !listed.includes(name))).toEqual([]);
  expect(BUILDS.CommonJS.Random).not.toBe(BUILDS['ES module'].Random);
});

describe.each([
  ['ES module', 'CommonJS'],
  ['CommonJS', 'ES module'],
])('the %s on objects of the %s', (caller, maker) => {
  const [api, other] = [BUILDS[caller], BUILDS[maker]];

  test('skips as far as single draws go', () => {
    expect(api.skip(other.Random.State.make(1), 2 ** 20).bits()).toBe(296027396);
  });

  test.each(Object.entries(ON_DRAWS))('%s', (_, call) => {
    const resultsOn = (build) => {
      build.Random.init(1);
      const sources = [
        build.Random,
        build.streams(build.Random).at(1),
        build.drawsFrom(new build.Fortuna({ seed })),
        ...ENGINES.map((name) => build[name].State.make(1)),
      ];
      return JSON.stringify(sources.map((r) => [call(api, r), r.bits()]));
    };
    expect(resultsOn(other)).toBe(resultsOn(api));
  });

  test.each(Object.entries(ON_MODULES))('%s', (_, call) => {
    const resultsOn = (build) =>
      ENGINES.map((name) => [
        build[name].init(1),
        call(api, build[name], name),
        build[name].bits(),
      ]);
    expect(resultsOn(other)).toEqual(resultsOn(api));
  });

  test.each(Object.entries(ON_GENERATORS))('%s', async (_, call) => {
    for (const name of GENERATORS) {
      expect(await call(api, new other[name]({ seed }))).toEqual(
        await call(api, new api[name]({ seed })),
      );
    }
  });
});
