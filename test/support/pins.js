// The results that test/helpers/pins.json holds. It also runs on engines without BigInt or Node.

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

const times = (count, draw) => Array.from({ length: count }, (_, i) => draw(i));

/** For each helper and fill on `module` with seed 42: its first result, and a digest of thousands. */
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
  const results = {};
  for (const name of Object.keys(runs)) {
    const values = runs[name](module.State.make(42));
    results[name] = [values[0], digest(values)];
  }
  return results;
}

/** The same for the seeded results of `ocaml-random/crypto` that no vector holds. */
export function pinnedSecrets(crypto) {
  const runs = {
    ChaCha20: (_, seed) => digest(new crypto.ChaCha20({ seed }).generate(140_001)),
    drawsFrom: (generator) => digest(crypto.drawsFrom(generator).fillFloat(new Float64Array(500))),
    exportEntropy: (generator) => generator.exportEntropy(),
    randomBytes: (generator) => crypto.randomBytes(12, { encoding: 'base58', generator }),
    randomInt: (generator) => times(8, () => crypto.randomInt(-5, 300, { generator })).join(),
    randomString: (generator) => crypto.randomString({ length: 24, generator }),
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
