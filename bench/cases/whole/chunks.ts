// Chunks of an endless world, each made from its position alone: ground, heights and monsters.
import { randomNormal, randomPoisson } from 'd3-random';
import { chance, choice, normal, poisson, Random, streams, weighted } from 'ocaml-random';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { peerChance, peerChoice, peerWeighted } from '../peer-helpers.ts';
import { type Cases, repeating } from '../work.ts';

/** The draws of one chunk. */
interface Nature {
  ground(): number;
  height(): number;
  hasTree(): boolean;
  monsterCount(): number;
  monster(): { kind: string; tile: number };
}

const TILES = 16 * 16;
const GROUNDS = [0, 1, 2, 3, 4];
const SHARES = [50, 20, 15, 10, 5];
const TREE = 8;
const MONSTERS = ['rat', 'bat', 'orc', 'troll', 'wyrm'];

function chunkOf({ ground, height, hasTree, monsterCount, monster }: Nature): object {
  const [tiles, heights] = [new Uint8Array(TILES), new Float32Array(TILES)];
  for (let i = 0; i < TILES; i++) {
    tiles[i] = ground();
    heights[i] = height();
    if (tiles[i] === 0 && hasTree()) tiles[i] = TREE;
  }
  return { tiles, heights, monsters: Array.from({ length: monsterCount() }, monster) };
}

/** One chunk, on each side. */
export const CHUNK_CASES: Cases = {
  'world chunks'() {
    const world = streams(Random.State.make(42));
    return repeating((i) => {
      const r = world.at(i & 255, i >> 8);
      return chunkOf({
        ground: () => weighted(r, GROUNDS, SHARES),
        height: () => normal(r, 100, 5),
        hasTree: () => chance(r, 0.15),
        monsterCount: () => poisson(r, 4),
        monster: () => ({ kind: choice(r, MONSTERS), tile: r.int(TILES) }),
      });
    });
  },
  'world chunks on peers': () =>
    repeating((i) => {
      // The usual hash of a position. Unlike streams, two chunks may get one seed.
      const generator = xoroshiro128plus(
        Math.imul(i & 255, 73856093) ^ Math.imul(i >> 8, 19349663),
      );
      const source = (): number => uniformFloat64(generator);
      return chunkOf({
        ground: () => peerWeighted(generator, GROUNDS, SHARES),
        height: randomNormal.source(source)(100, 5),
        hasTree: () => peerChance(generator, 0.15),
        monsterCount: randomPoisson.source(source)(4),
        monster: () => ({
          kind: peerChoice(generator, MONSTERS),
          tile: uniformInt(generator, 0, TILES - 1),
        }),
      });
    }),
};
