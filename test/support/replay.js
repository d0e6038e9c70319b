// Runs the steps of test/data/vectors. It also runs on engines without BigInt, TextDecoder or Node.

export const toHex = (bytes) =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

export const fromHex = (hex) =>
  Uint8Array.from(hex.replace(/^x/, '').match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));

const savedHex = (state) => toHex(Array.from(state.toBinaryString(), (c) => c.charCodeAt(0)));

/** Passes every integer that may be wide as a bigint. */
export const viaBigInt = {
  call: (module, name, texts) => module[name](...texts.map(BigInt)),
  seed: (module, texts) => module.fullInit(texts.map(BigInt)),
};

/** Passes numbers where they are exact, and leaves the rest to `fallback`. */
export const viaNumbers = (fallback, names) => ({
  call: (module, name, texts) =>
    (!names || names.includes(name)) && texts.map(Number).every(Number.isSafeInteger)
      ? module[name](...texts.map(Number))
      : fallback.call(module, name, texts),
  seed: (module, texts) =>
    texts.map(Number).every(Number.isSafeInteger)
      ? module.fullInit(texts.map(Number))
      : fallback.seed(module, texts),
});

/** A function that answers one step on `module`, which must not have been used yet. */
export function engineDriver(module, shuffle, integers) {
  let unseeded;
  const steps = {
    unseeded() {
      module.setState(unseeded);
    },
    init: (...seed) => integers.seed(module, seed),
    fullInit: (...seed) => integers.seed(module, seed),
    initText: (hex) => module.init(decodeURIComponent(hex.slice(1).replace(/../g, '%$&'))),
    initBytes: (hex) => module.init(fromHex(hex)),
    skip(count) {
      for (let i = 1; i < count; i++) module.bits();
      return module.bits();
    },
    state: () => savedHex(module.getState()),
    restore: (hex) => module.setState(module.State.ofBinaryString(fromHex(hex))),
    split: () => savedHex(module.split()),
    shuffle: (count) =>
      shuffle(
        module,
        Array.from({ length: count }, (_, i) => i),
      ).join(),
  };
  // `Random` has no fixed start, and asking for its state would draw entropy.
  if (!module.State.make(0).toJSON().startsWith('fortuna')) unseeded = module.getState();

  return (name, args) => {
    if (steps[name]) return steps[name](...args);
    if (/^(fullInt|intInRange)$|64|native/.test(name)) return integers.call(module, name, args);
    return module[name](...args.map(Number));
  };
}

/** A function that answers one step of generators.jsonl. */
export function generatorDriver({ Fortuna, HmacDrbg }, sha256) {
  let generator;
  let time;
  const steps = {
    clock(milliseconds) {
      time = Number(milliseconds);
    },
    reseed: (hex) => generator.reseed(fromHex(hex)),
    addEntropy: (source, hex) => generator.addEntropy(fromHex(hex), Number(source)),
    generate: (count) => toHex(generator.generate(Number(count))),
    generateSha256: (count) => toHex(sha256(generator.generate(Number(count)))),
  };
  return (name, args) => {
    if (steps[name]) return steps[name](...args);
    time = 0;
    generator = name.startsWith('hmac-')
      ? new HmacDrbg({ hash: name.slice(5) })
      : new Fortuna(name === 'fortuna-timed' ? { now: () => time } : {});
    return undefined;
  };
}

function answerOf(driver, name, args) {
  try {
    return driver(name, args) ?? '';
  } catch (error) {
    if (error.name === 'InvalidArgument' || error.name === 'UnseededGenerator') return '!';
    throw error;
  }
}

/** Runs every step of `cases`, and gives their count and a line for each wrong answer. */
export function replay(driver, cases) {
  const wrong = [];
  let steps = 0;
  cases.forEach((testCase, index) => {
    for (const step of testCase.steps) {
      const expected = step[step.length - 1];
      const answer = answerOf(driver, step[0], step.slice(1, -1));
      const right =
        /^float/.test(step[0]) && expected !== '!'
          ? Object.is(answer, Number(expected))
          : String(answer) === expected;
      if (!right) wrong.push(`case ${index + 1}: ${step.join(' ')}, but got ${answer}`);
      steps++;
    }
  });
  return { steps, wrong };
}

/** Passes every integer that may be wide through `entry`, which is `ocaml-random/jsbi`. */
export const viaJsbi = (entry, JSBI) => ({
  call: (module, name, texts) => entry[name](module, ...texts.map((text) => JSBI.BigInt(text))),
  seed: (module, texts) =>
    entry.fullInit(
      module,
      texts.map((text) => JSBI.BigInt(text)),
    ),
});
