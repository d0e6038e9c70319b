// Streams by position: many short ones beside a new alea for each, and one long one.
import { type Draws, Random, streams } from 'ocaml-random';
import seedrandom from 'seedrandom';
import { asSeed } from './states.ts';
import { BOUNDS, type Cases, repeating, summing, type Work } from './work.ts';

const world = streams(Random.State.make(42));

/** A screen of tiles, which scrolls by one each time. */
function screen(tileAt: (x: number, y: number) => number): Work {
  const tiles = new Uint8Array(120 * 68);
  return repeating((left) => {
    for (let y = 0; y < 68; y++)
      for (let x = 0; x < 120; x++) tiles[120 * y + x] = tileAt(left + x, y);
    return tiles;
  });
}

function sumOfFloats(stream: Draws, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += stream.float();
  return sum;
}

function sumOfCalls(draw: () => number, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += draw();
  return sum;
}

/** Ours and their peers. */
export const STREAM_CASES: Cases = {
  'streams at and draw': () => repeating((i) => world.at(i & 255, i >> 8).int(9)),
  'streams at and float': () => repeating((i) => world.at(i & 255, i >> 8).float()),
  'streams at and ten floats': () => repeating((i) => sumOfFloats(world.at(i & 255, i >> 8), 10)),
  'alea make and ten': () => repeating((seed) => sumOfCalls(seedrandom.alea(asSeed(seed)), 10)),
  'streams 120 × 68 tiles': () => screen((x, y) => world.at(x, y).int(9)),
  'alea 120 × 68 tiles': () =>
    screen((x, y) => Math.floor(9 * seedrandom.alea(asSeed(x + 65536 * y))())),
  'long stream float': () => summing(world.at(1), (r, i) => r.float(i + 1)),
  'long stream int': () => summing(world.at(1), (r, i) => r.int(BOUNDS[i])),
};
