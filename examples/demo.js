// What `npm start` runs: one seed on three engines, then a state saved and restored.
import { Random } from 'ocaml-random';
import { forOCaml } from 'ocaml-random/compat';

console.log('init(42), then int(100) three times:');
for (const [label, engine] of [
  ['Random  (Fortuna)', Random],
  ['Random5 (OCaml 5.3)', forOCaml('5.3')],
  ['Random4 (OCaml 4.14)', forOCaml('4.14')],
]) {
  engine.init(42);
  console.log(`  ${label.padEnd(21)}`, engine.int(100), engine.int(100), engine.int(100));
}

const roll = (state) => Array.from({ length: 5 }, () => state.intInRange(1, 6)).join(' ');
const dice = Random.State.make('dice');
const saved = JSON.stringify(dice);
console.log(`Five dice from a state:       ${roll(dice)}`);
console.log(`Five dice from its JSON form: ${roll(Random.State.fromJSON(JSON.parse(saved)))}`);
