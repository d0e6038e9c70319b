// Prints one engine's use of memory as JSON: `node --expose-gc --import tsx bench/memory.ts Random5 1e9`.
import { setImmediate } from 'node:timers/promises';
import { type Draws, Random, type RandomModule, streams } from 'ocaml-random';
import { Random4, Random5 } from 'ocaml-random/compat';

const STATES = 100_000;
const COPIES = 10_000;
const ENGINES: Record<string, RandomModule> = { Random, Random5, Random4 };
const { State } = ENGINES[process.argv[2]];
const draws = Number(process.argv[3]);

async function liveBytes(): Promise<number> {
  // Native objects are freed a turn after the collection that finds them.
  for (let i = 0; i < 3; i++) {
    globalThis.gc?.();
    await setImmediate();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function bytesEach(make: (i: number) => Draws, floats: number): Promise<number> {
  const before = await liveBytes();
  const states = Array.from({ length: STATES }, (_, i) => {
    const state = make(i);
    // Floats use up more words than integers do.
    for (let draw = 0; draw < floats; draw++) state.float();
    return state;
  });
  return ((await liveBytes()) - before) / states.length;
}

/** The parent draws a whole buffer between two copies, so no two could share one. */
async function bytesPerCopy(): Promise<number> {
  const parent = State.make(42);
  const words = new Int32Array(16384);
  parent.fillInt(words, 6);
  const before = await liveBytes();
  const copies = Array.from({ length: COPIES }, () => {
    parent.fillInt(words, 6);
    const copy = parent.copy();
    copy.float();
    return copy;
  });
  return ((await liveBytes()) - before) / copies.length;
}

async function growth(): Promise<number> {
  const state = State.make(42);
  const liveAfter = (count: number): Promise<number> => {
    for (let i = 0; i < count; i++) state.int(1000);
    return liveBytes();
  };
  const early = await liveAfter(1e6);
  return (await liveAfter(draws)) - early;
}

const grown = await growth();
const peak = process.resourceUsage().maxRSS * 1024;
const perState = await bytesEach((i) => State.make([42, i]), 10);
const world = streams(State.make(42));
const perStream = await bytesEach((i) => world.at(i), 100);
console.log(JSON.stringify({ grown, peak, perState, perStream, perCopy: await bytesPerCopy() }));
