// The port of bin/main.ml, checked against a log of `ocaml-random record`:
// `npx tsx dungeon.ts 4.14 ocaml-random.trace`.
import { readFileSync } from 'node:fs';
import { choice, shuffle } from 'ocaml-random';
import { forOCaml } from 'ocaml-random/compat';
import { base, formatFloat, Hashtbl, traced } from 'ocaml-random/porting';

const [version, log] = process.argv.slice(2);
const Random = traced(forOCaml(version), readFileSync(log));

const roll = (sides: number): number => 1 + Random.int(sides);
const offset = (): number => Random.float(2) - 1;

Random.init(2026);
// Base has a default state of its own.
const Base = base(Random.State.make(7));

// OCaml fills a record from its last field.
const y = offset();
const x = offset();
console.log(`start at ${formatFloat('%.3f', x)}, ${formatFloat('%.3f', y)}`);

for (let left = x < y ? 3 : 5; left > 0; left--) {
  const gold = Base.intIncl(10, 99);
  const item = Base.randomElement(['ring', 'sword', 'map']);
  console.log(`${gold} gold and a ${item}, ${roll(20)} steps on`);
}

const monsters = shuffle(Random, ['rat', 'bat', 'ogre', 'wyrm']);
const rooms = new Hashtbl<string, number>(16);
for (const name of monsters) rooms.replace(name, name.length);
for (const [name, size] of rooms) console.log(`${name}: ${roll(size)}`);
console.log(`the boss is the ${choice(Random, monsters)}`);

// QCheck's pair draws its second part first.
const traps = Random.State.make([3]);
const trap = choice(traps, ['pit', 'dart', 'gas']);
const step = traps.int(10);
console.log(`a ${trap} at step ${step}`);

console.error(`${Random.finish().draws} draws agree`);
