// Single draws and fills.
import { asMathRandom, Random, type RandomModule, type State } from 'ocaml-random';
import { Random4, Random5, useWebAssembly } from 'ocaml-random/compat';
import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { MersenneTwister19937, Random as RandomJs } from 'random-js';
import seedrandom from 'seedrandom';
import { BOUNDS, CALLS, type Cases, named, repeating, summing } from './work.ts';

const ENGINES: Record<string, RandomModule> = { Random, Random5, Random4 };

const BIG_BOUNDS = Array.from({ length: 64 }, (_, i) => 10n ** 18n + BigInt(i));
const BIG_MAXIMA = BIG_BOUNDS.map((bound) => bound - 1n);
const HALF = 5n * 10n ** 17n;

type Drawer = State | RandomModule;
const int = (r: Drawer, i: number): number => r.int(BOUNDS[i]);
const float = (r: Drawer, i: number): number => r.float(i + 1);

function engineCases(engine: RandomModule): Cases {
  const state = (): State => engine.State.make(42);
  const module = (): RandomModule => {
    engine.init(42);
    return engine;
  };
  return {
    int: () => summing(state(), int),
    intInRange: () => summing(state(), (r, i) => r.intInRange(-i, BOUNDS[i])),
    float: () => summing(state(), float),
    bits: () => summing(state(), (r) => r.bits() >> 20),
    bool: () => summing(state(), (r) => +r.bool()),
    bits32: () => summing(state(), (r) => r.bits32() >> 20),
    int32: () => summing(state(), (r, i) => r.int32(BOUNDS[i])),
    int64: () => summing(state(), (r, i) => +(r.int64(BIG_BOUNDS[i & 63]) < HALF)),
    asMathRandom: () => summing(asMathRandom(state()), (random, i) => random() * (i + 1)),
    'module int': () => summing(module(), int),
    'module float': () => summing(module(), float),
    'int by counter': () => summing(state(), (r, i) => r.int(i + 6)),
    fillInt() {
      const [filler, array] = [state(), new Int32Array(CALLS)];
      return repeating((count) => filler.fillInt(array, BOUNDS[count % CALLS]), CALLS);
    },
    fillFloat() {
      const [filler, array] = [state(), new Float64Array(CALLS)];
      return repeating((count) => filler.fillFloat(array, 1 + (count & 4095)), CALLS);
    },
    'fillBytes 64 KiB'() {
      const [filler, bytes] = [state(), new Uint8Array(65536)];
      return repeating(() => filler.fillBytes(bytes));
    },
    'int among three'() {
      // The very same call site has seen all three engines, which is the hard case for the compiler.
      for (let round = 0; round < 300; round++) {
        for (const other of Object.values(ENGINES)) summing(other.State.make(round), int).run();
      }
      return summing(state(), int);
    },
  };
}

/** The cases that `make` gives for each engine, under its name. */
export function casesOfEngines(make: (engine: RandomModule) => Cases): Cases {
  return Object.assign(
    {},
    ...Object.entries(ENGINES).map(([name, engine]) => named(name, make(engine))),
  );
}

/** Tommy Ettinger's Mulberry32, in the form that games paste. It has 32 bits of state, and is biased by `Math.floor`. */
function mulberry32(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 0x100000000;
  };
}

/** pure-rand's fastest generator. */
export const pureRand = (): ReturnType<typeof xoroshiro128plus> => xoroshiro128plus(42);

const PURE_RAND: Cases = {
  int: () => summing(pureRand(), (g, i) => uniformInt(g, 0, BOUNDS[i] - 1)),
  intInRange: () => summing(pureRand(), (g, i) => uniformInt(g, -i, BOUNDS[i])),
  'int by counter': () => summing(pureRand(), (g, i) => uniformInt(g, 0, i + 5)),
  float: () => summing(pureRand(), (g, i) => uniformFloat64(g) * (i + 1)),
  int64: () => summing(pureRand(), (g, i) => +(uniformBigInt(g, 0n, BIG_MAXIMA[i & 63]) < HALF)),
  fillInt() {
    const [generator, array] = [pureRand(), new Int32Array(CALLS)];
    return repeating((count) => {
      const max = BOUNDS[count % CALLS] - 1;
      for (let i = 0; i < CALLS; i++) array[i] = uniformInt(generator, 0, max);
      return array;
    }, CALLS);
  },
  fillFloat() {
    const [generator, array] = [pureRand(), new Float64Array(CALLS)];
    return repeating((count) => {
      const bound = 1 + (count & 4095);
      for (let i = 0; i < CALLS; i++) array[i] = uniformFloat64(generator) * bound;
      return array;
    }, CALLS);
  },
};

/** Our engines and their peers. */
export const DRAW_CASES: Cases = {
  ...casesOfEngines(engineCases),
  'Random int without node:crypto'() {
    Object.assign(process, { getBuiltinModule: undefined });
    return summing(Random.State.make(42), int);
  },
  'Random int without node:crypto or WebAssembly'() {
    useWebAssembly(false);
    return DRAW_CASES['Random int without node:crypto']();
  },
  'Random5 int without WebAssembly'() {
    useWebAssembly(false);
    return summing(Random5.State.make(42), int);
  },
  ...named('pure-rand', PURE_RAND),
  'seedrandom int': () => summing(seedrandom('42'), (g, i) => Math.floor(g() * BOUNDS[i])),
  'mulberry32 int': () => summing(mulberry32(42), (g, i) => Math.floor(g() * BOUNDS[i])),
  'random-js int': () =>
    summing(new RandomJs(MersenneTwister19937.seed(42)), (g, i) => g.integer(0, BOUNDS[i] - 1)),
  'Math.random int': () => summing(Math, (g, i) => Math.floor(g.random() * BOUNDS[i])),
};
