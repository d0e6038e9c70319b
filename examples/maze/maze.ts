// The port of maze.ml. `npx tsx examples/maze/maze.ts 4.13` prints what that OCaml prints.
// With the path of a trace after the version, every draw is checked against it.
import { readFileSync } from 'node:fs';
import { shuffle } from 'ocaml-random';
import { forOCaml } from 'ocaml-random/compat';
import { traced } from 'ocaml-random/porting';

const [version = '5.3', logPath] = process.argv.slice(2);
const trace = logPath && traced(forOCaml(version), readFileSync(logPath), { places: true });
const Random = trace || forOCaml(version);

const width = 12;
const height = 7;

const grid: string[][] = Array.from({ length: 2 * height + 1 }, () =>
  Array(2 * width + 1).fill('#'),
);

function isSolid(x: number, y: number): boolean {
  return x >= 0 && x < width && y >= 0 && y < height && grid[2 * y + 1][2 * x + 1] === '#';
}

function carve(x: number, y: number): void {
  grid[2 * y + 1][2 * x + 1] = ' ';
  const directions = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ];
  for (const [dx, dy] of shuffle(Random, directions)) {
    if (isSolid(x + dx, y + dy)) {
      grid[2 * y + 1 + dy][2 * x + 1 + dx] = ' ';
      carve(x + dx, y + dy);
    }
  }
}

function crumble(): void {
  for (let y = 0; y < height; y++) {
    for (let x = 1; x < width; x++) {
      if (Random.float(1) < 0.08) grid[2 * y + 1][2 * x] = ' ';
    }
  }
}

function randomCell(): [number, number] {
  // OCaml evaluated the tuple from right to left, so y is drawn first.
  const y = Random.int(height);
  const x = Random.int(width);
  return [x, y];
}

function hideTreasure(mark: string): void {
  const [x, y] = randomCell();
  const coins = Random.intInRange(-20, 99);
  const weight = Random.float(12.5);
  const curse = Random.bool() ? ', cursed' : '';
  grid[2 * y + 1][2 * x + 1] = mark;
  console.log(`${mark} at (${x}, ${y}): ${coins} coins, ${weight.toFixed(6)} kg${curse}`);
}

Random.init(2026);
carve(0, 0);
crumble();
for (const mark of ['A', 'B', 'C', 'D']) hideTreasure(mark);
for (const row of grid) console.log(row.join(''));

if (trace) {
  console.error(`${trace.finish().draws} draws agree. Their places:`);
  for (const { ocaml, port } of trace.places()) console.error(`${ocaml.padEnd(20)} ${port}`);
}
