// Single draws, fills, and making and saving states.
import {
  asMathRandom,
  Random,
  type RandomModule,
  type SplittableState,
  type State,
} from 'ocaml-random';
import { Random4, Random5, useWebAssembly } from 'ocaml-random/compat';
import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { MersenneTwister19937, Random as RandomJs } from 'random-js';
import seedrandom from 'seedrandom';
import { BOUNDS, CALLS, type Cases, named, repeating, summing, type Work } from './work.ts';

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
  const after = (draws: number, use: (used: SplittableState) => unknown) => (): Work => {
    const used = state();
    for (let i = 0; i < draws; i++) used.bits();
    return repeating(() => use(used as SplittableState));
  };
  return {
    int: () => summing(state(), int),
    intInRange: () => summing(state(), (r, i) => r.intInRange(-i, BOUNDS[i])),
    float: () => summing(state(), float),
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
    make: () => repeating((seed) => engine.State.make(seed).int(100)),
    copy: after(10, (used) => used.copy()),
    toJSON: after(10, (used) => used.toJSON()),
    split: after(10, (used) => used.split()),
    'copy after 10^7': after(1e7, (used) => used.copy()),
    'toJSON after 10^7': after(1e7, (used) => used.toJSON()),
    'split after 10^7': after(1e7, (used) => used.split()),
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
  make: () => repeating((seed) => uniformInt(xoroshiro128plus(seed), 0, 99)),
};

/** Our engines and their peers. */
export const DRAW_CASES: Cases = {
  ...Object.assign(
    {},
    ...Object.entries(ENGINES).map(([name, engine]) => named(name, engineCases(engine))),
  ),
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
  // Its types ask for text, but it takes a number, as our case does.
  'seedrandom make': () => repeating((seed) => seedrandom(seed as unknown as string)()),
  'random-js int': () =>
    summing(new RandomJs(MersenneTwister19937.seed(42)), (g, i) => g.integer(0, BOUNDS[i] - 1)),
  'Math.random int': () => summing(Math, (g, i) => Math.floor(g.random() * BOUNDS[i])),
};
