// The results that test/unit/pins/pins.json holds. It also runs on engines without BigInt or Node.

/** FNV-1a over the exact bits of `values`, so that a long run pins in one number. */
function digest(values) {
  const view = new DataView(new ArrayBuffer(8));
  let hash = 0x811c9dc5;
  for (const value of values) {
    view.setFloat64(0, value);
    for (let i = 0; i < 8; i++) hash = Math.imul(hash ^ view.getUint8(i), 0x01000193);
  }
  return hash >>> 0;
}

/** The first three of `values`, so that a failure shows what changed, and then the digest of all. */
const summaryOf = (values) => [values[0], values[1], values[2], digest(values)];

const times = (count, draw) => Array.from({ length: count }, (_, i) => draw(i));

/** Each parameter leads to another branch of its algorithm. */
function distributionRuns(helpers, items, weights) {
  const over =
    (name, ...parameters) =>
    (r) =>
      times(1500, (i) => +helpers[name](r, ...parameters[i % parameters.length]));
  const flat = (lists) => [].concat(...lists);
  return {
    floatInRange: over('floatInRange', [-2.5, 7], [-1e308, 1e308], [1, 1.0000000000000004]),
    chance: over('chance', [0.3], [0.9]),
    geometric: over('geometric', [0.05], [0.7], [1e-12], [1]),
    logNormal: over('logNormal', [0, 1], [-700, 20], [690, 2]),
    gamma: over('gamma', [2.5, 2], [0.3], [1e-3], [1], [1e9]),
    beta: over('beta', [2, 5], [0.5, 0.5], [1e-3, 3], [1e9, 1e9]),
    poisson: over('poisson', [4], [10], [33.3], [1e12]),
    binomial: over('binomial', [20, 0.3], [50, 0.8], [1000, 0.3], [1e12, 0.6], [1e12, 1e-12]),
    uuid: (r) => flat(times(20, () => Array.from(helpers.uuid(r), (c) => c.charCodeAt(0)))),
    shuffled: (r) => helpers.shuffled(r, new Set(items)),
    weightedSample: (r) =>
      flat(times(10, (i) => helpers.weightedSample(r, items, weights, 9 * i + 1))),
    skip: (r) => [5, 5000, 70_001].map((count) => helpers.skip(r, count).bits()),
    fillFloat32: (r) => r.fillFloat(new Float32Array(500), 0.1),
  };
}

/** The same for streams by position, and the samplers that give several numbers or take a tree. */
function samplerRuns(helpers, items, weights) {
  const { streams, truncatedNormal, multinomial, dirichlet, onSphere } = helpers;
  const flat = (count, draw) => [].concat(...times(count, draw));
  const ends = [
    [-1, 1],
    [-1, Infinity],
    [3, 3.1],
    [-Infinity, -40],
    [0, 9, -5, 2],
  ];
  return {
    streams(r) {
      const world = streams(r);
      return flat(200, (i) => world.at(i - 9, -i, i % 3).fillFloat(Array((i % 40) + 1)));
    },
    sampleOfRange: (r) => flat(30, (i) => helpers.sample(r, i % 2 ? 4e15 : 50, i + 1)),
    weightedTree(r) {
      const tree = helpers.weightedTree(items, weights);
      return times(1000, (i) => {
        tree.set(i % 100, (i % 9) / 7);
        return tree.draw(r);
      });
    },
    truncatedNormal: (r) => times(1500, (i) => truncatedNormal(r, ...ends[i % ends.length])),
    multinomial: (r) => flat(300, (i) => multinomial(r, i % 2 ? 1e12 : 30, [3, 0, 0.5, 1e-9, 2])),
    dirichlet: (r) => flat(300, (i) => dirichlet(r, i % 2 ? [1e-3, 2e-3] : [0.5, 2, 1e6])),
    onSphere: (r) => flat(300, (i) => onSphere(r, (i % 5) + 2)),
    portableLog: (r) =>
      times(1500, (i) => helpers.portableLog((r.float() + 1e-9) * [1e-310, 2, 1e300][i % 3])),
    portableExp: (r) =>
      times(1500, (i) => helpers.portableExp((r.float() - 0.5) * [1, 1500][i % 2])),
  };
}

/** For each helper and fill on `module` with seed 42: its first results, and a digest of thousands. */
export function pinnedResults(helpers, module) {
  const items = times(100, Number);
  const weights = items.map((i) => (i % 7) / 3);
  const table = helpers.weightedTable(items, weights);
  const runs = {
    shuffle: (r) => helpers.shuffle(r, times(3000, Number)),
    choice: (r) => times(3000, () => helpers.choice(r, items)),
    sample: (r) => [].concat(...times(100, (i) => helpers.sample(r, items, i + 1))),
    weighted: (r) => times(1000, () => helpers.weighted(r, items, weights)),
    weightedTable: (r) => times(1000, () => table.draw(r)),
    normal: (r) => times(10_000, () => helpers.normal(r, 1.5, 0.7)),
    exponential: (r) => times(10_000, () => helpers.exponential(r, 0.3)),
    asMathRandom: (r) => times(3000, helpers.asMathRandom(r)),
    fillInt: (r) => r.fillInt(new Int32Array(20_000), 0x30000000),
    fillFloat: (r) => r.fillFloat(new Float64Array(10_000), 3),
    fillBytes: (r) => r.fillBytes(new Uint8Array(10_002).subarray(1)),
    // Chance never reaches the far tails, so these floats are given.
    tails() {
      let fraction = 1;
      const shrinking = { fullInt() {}, float: () => (fraction *= 0.7) };
      return times(110, (i) => (i % 2 ? helpers.exponential : helpers.normal)(shrinking));
    },
  };
  Object.assign(
    runs,
    distributionRuns(helpers, items, weights),
    samplerRuns(helpers, items, weights),
  );
  const results = {};
  for (const name of Object.keys(runs))
    results[name] = summaryOf(runs[name](module.State.make(42)));
  return results;
}

/** The same for the seeded results of `ocaml-random/crypto` that no vector holds. */
export function pinnedSecrets(crypto) {
  const runs = {
    ChaCha20: (_, seed) => summaryOf(new crypto.ChaCha20({ seed }).generate(140_001)),
    drawsFrom: (generator) =>
      summaryOf(crypto.drawsFrom(generator).fillFloat(new Float64Array(500))),
    exportEntropy: (generator) => generator.exportEntropy(),
    randomBytes: (generator) => crypto.randomBytes(12, { encoding: 'base58', generator }),
    randomInt: (generator) => times(8, () => crypto.randomInt(-5, 300, { generator })).join(),
    randomString: (generator) => crypto.randomString({ length: 24, generator }),
    leastCounts: (generator) =>
      crypto.randomPassword({ length: 12, minDigits: 5, oneOf: '!7', minOneOf: 3, generator }),
    randomPassword: (generator) =>
      [4, 20]
        .map((length) =>
          crypto.randomPassword({ length, digit: true, mixedCase: true, oneOf: '!?', generator }),
        )
        .join(),
  };
  const seed = Uint8Array.of(42);
  return Object.fromEntries(
    Object.entries(runs).map(([name, run]) => [name, run(new crypto.Fortuna({ seed }), seed)]),
  );
}
