// What is timed. A case is set up once, in a process or page of its own, and gives a function that
// does `CALLS` calls, or as many as its `calls` says. Bounds vary and every result is used.
import { Random } from 'ocaml-random';
import { Random4, Random5, useWebAssembly } from 'ocaml-random/compat';
import { Fortuna } from 'ocaml-random/crypto';
import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import randomJs from 'random-js/dist/random-js.umd.js';
import seedrandom from 'seedrandom';

const CALLS = 4096;

export const callsIn = (work) => work.calls ?? CALLS;

const ENGINES = { Random, Random5, Random4 };
const nodeCrypto = () => process.getBuiltinModule('node:crypto');

/** Sums `draw(source, i)`. A case runs alone, so `draw` is inlined as in a user's own loop. */
const summing = (source, draw) => () => {
  let sum = 0;
  for (let i = 0; i < CALLS; i++) sum += draw(source, i);
  return sum;
};

const repeating = (calls, once) => Object.assign(once, { calls });

const BIG_BOUNDS = Array.from({ length: 64 }, (_, i) => 10n ** 18n + BigInt(i));
const BIG_MAXIMA = BIG_BOUNDS.map((bound) => bound - 1n);
const HALF = 5n * 10n ** 17n;

let seed = 0;

// Bounds are data, as in most programs, so the compiler can drop no library's checks. The cases named
// "by counter" take them from the loop's counter instead, whose range it can prove.
const BOUNDS = Int32Array.from({ length: CALLS }, (_, i) => 6 + ((i * 7919) % CALLS));
const nextBound = () => BOUNDS[seed++ % CALLS];
const nextCounter = () => 6 + (seed++ & 4095);

const int = (r, i) => r.int(BOUNDS[i]);
const intInRange = (r, i) => r.intInRange(-i, BOUNDS[i]);
const float = (r, i) => r.float(i + 1);

function stateCases(engine) {
  const state = () => engine.State.make(42);
  const module = () => {
    engine.init(42);
    return engine;
  };
  const after = (draws, use) => () => {
    const used = state();
    for (let i = 0; i < draws; i++) used.bits();
    return repeating(1, () => use(used));
  };
  const saving = {
    copy: (used) => used.copy(),
    toJSON: (used) => used.toJSON(),
    ...(engine.split && { split: (used) => used.split() }),
  };
  return {
    int: () => summing(state(), int),
    intInRange: () => summing(state(), intInRange),
    float: () => summing(state(), float),
    int64: () => summing(state(), (r, i) => (r.int64(BIG_BOUNDS[i & 63]) < HALF) | 0),
    'module int': () => summing(module(), int),
    'module float': () => summing(module(), float),
    'int by counter': () => summing(state(), (r, i) => r.int(i + 6)),
    'intInRange by counter': () => summing(state(), (r, i) => r.intInRange(-i, i + 5)),
    'float compared': () => summing(state(), (r, i) => (float(r, i) < 1000) | 0),
    fillInt() {
      const [filler, array] = [state(), new Int32Array(CALLS)];
      return () => filler.fillInt(array, nextBound());
    },
    fillFloat() {
      const [filler, array] = [state(), new Float64Array(CALLS)];
      return () => filler.fillFloat(array, 1 + (seed++ & 4095));
    },
    'int among three'() {
      // The very same call site has seen all three engines, which is the hard case for the compiler.
      for (let round = 0; round < 300; round++) {
        for (const other of Object.values(ENGINES)) summing(other.State.make(round), int)();
      }
      return summing(state(), int);
    },
    make: () => repeating(1, () => engine.State.make(seed++).int(100)),
    ...Object.fromEntries(
      Object.entries(saving).flatMap(([name, use]) => [
        [`${name} after 10`, after(10, use)],
        [`${name} after 10^7`, after(1e7, use)],
      ]),
    ),
  };
}

const pureRand = () => xoroshiro128plus(42);
const mersenneTwister = () => new randomJs.Random(randomJs.MersenneTwister19937.seed(42));
const mebibyte = () => new Uint8Array(2 ** 20);

function pureRandFill(bound) {
  const [generator, array] = [pureRand(), new Int32Array(CALLS)];
  return () => {
    const max = bound() - 1;
    for (let i = 0; i < CALLS; i++) array[i] = uniformInt(generator, 0, max);
    return array;
  };
}

export const CASES = {
  ...Object.fromEntries(
    Object.entries(ENGINES).flatMap(([name, engine]) =>
      Object.entries(stateCases(engine)).map(([work, setUp]) => [`${name} ${work}`, setUp]),
    ),
  ),
  'Random int without node:crypto'() {
    process.getBuiltinModule = undefined;
    return summing(Random.State.make(42), int);
  },
  'Random5 int without WebAssembly'() {
    useWebAssembly(false);
    return summing(Random5.State.make(42), int);
  },
  'Fortuna generateInto 1 MiB'() {
    const [generator, bytes] = [new Fortuna({ seed: Uint8Array.of(42) }), mebibyte()];
    return repeating(1, () => generator.generateInto(bytes));
  },

  'pure-rand int': () => summing(pureRand(), (g, i) => uniformInt(g, 0, BOUNDS[i] - 1)),
  'pure-rand intInRange': () => summing(pureRand(), (g, i) => uniformInt(g, -i, BOUNDS[i])),
  'pure-rand int by counter': () => summing(pureRand(), (g, i) => uniformInt(g, 0, i + 5)),
  'pure-rand intInRange by counter': () => summing(pureRand(), (g, i) => uniformInt(g, -i, i + 5)),
  'pure-rand float compared': () =>
    summing(pureRand(), (g, i) => (uniformFloat64(g) * (i + 1) < 1000) | 0),
  'pure-rand float': () => summing(pureRand(), (g, i) => uniformFloat64(g) * (i + 1)),
  'pure-rand int64': () =>
    summing(pureRand(), (g, i) => (uniformBigInt(g, 0n, BIG_MAXIMA[i & 63]) < HALF) | 0),
  'pure-rand fillInt': () => pureRandFill(nextBound),
  'pure-rand fillInt by counter': () => pureRandFill(nextCounter),
  'pure-rand fillFloat'() {
    const [generator, array] = [pureRand(), new Float64Array(CALLS)];
    return () => {
      const bound = 1 + (seed++ & 4095);
      for (let i = 0; i < CALLS; i++) array[i] = uniformFloat64(generator) * bound;
      return array;
    };
  },
  'pure-rand make': () => repeating(1, () => uniformInt(xoroshiro128plus(seed++), 0, 99)),
  'seedrandom int': () => summing(seedrandom(42), (g, i) => Math.floor(g() * BOUNDS[i])),
  'seedrandom make': () => repeating(1, () => seedrandom(seed++)()),
  'random-js int': () => summing(mersenneTwister(), (g, i) => g.integer(0, BOUNDS[i] - 1)),
  'Math.random int': () => summing(Math, (g, i) => Math.floor(g.random() * BOUNDS[i])),
  'Math.random float': () => summing(Math, (g, i) => g.random() * (i + 1)),
  'crypto.randomInt': () => summing(nodeCrypto(), (g, i) => g.randomInt(BOUNDS[i])),
  'crypto.randomFillSync 1 MiB'() {
    const [crypto, bytes] = [nodeCrypto(), mebibyte()];
    return repeating(1, () => crypto.randomFillSync(bytes));
  },
};
