// An endless land. Nothing is stored: each tile is worked out from the streams at its position.
import type { Streams } from 'ocaml-random';

/** The size in tiles of each layer of hills, and its share of the height. */
const HILLS: [size: number, share: number][] = [
  [24, 0.6],
  [8, 0.28],
  [3, 0.12],
];

/** The third coordinate of the streams that decide the trees. The hills have those before it. */
const TREES = HILLS.length;

/** The colour of the ground below each height. */
const GROUNDS: [height: number, colour: string][] = [
  [0.36, '#24558a'],
  [0.45, '#3b7cb8'],
  [0.48, '#dccb92'],
  [0.64, '#74a653'],
  [0.72, '#8a8574'],
  [Number.POSITIVE_INFINITY, '#f1f1ee'],
];
const GRASS = GROUNDS[3][1];

/** What stands on one tile. */
export interface Tile {
  colour: string;
  hasTree: boolean;
}

function blend(from: number, to: number, t: number): number {
  return from + (to - from) * t * t * (3 - 2 * t);
}

/** Random heights at the corners of a grid, blended in between. */
function hill(world: Streams, x: number, y: number, layer: number): number {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const along = (row: number): number =>
    blend(world.at(left, row, layer).float(), world.at(left + 1, row, layer).float(), x - left);
  return blend(along(top), along(top + 1), y - top);
}

/** The tile at `x` and `y`, which are 32-bit integers. */
export function tileAt(world: Streams, x: number, y: number): Tile {
  const height = HILLS.reduce(
    (sum, [size, share], layer) => sum + share * hill(world, x / size, y / size, layer),
    0,
  );
  const [, colour] = GROUNDS.find(([below]) => height < below) ?? GROUNDS[0];
  return { colour, hasTree: colour === GRASS && world.at(x, y, TREES).int(6) === 0 };
}

/** The first tile of grass from the origin eastwards, so that a small screen does not open on water alone. */
export function firstLand(world: Streams): number {
  let x = 0;
  while (tileAt(world, x, 0).colour !== GRASS) x++;
  return x;
}
