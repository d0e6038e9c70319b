// Prints the error of a port that has int 7 for OCaml's int 6.
import { shuffle } from 'ocaml-random';
import { Random4 } from 'ocaml-random/compat';
import { traced } from 'ocaml-random/porting';

const log = `ocaml-random trace 4, OCaml 4.14.1
init 42 @ game.ml:1:1
int 2 = 0 @ game.ml:2:1
int 100 = 55 @ game.ml:3:1
int 6 = 3 @ game.ml:4:1
end`;

const print = typeof console === 'object' ? console.log : globalThis.print;
const Random = traced(Random4, log, { places: true });
try {
  Random.init(42);
  shuffle(Random, [1, 2]);
  Random.int(100);
  Random.int(7);
} catch ({ message }) {
  print(`REPORT ${JSON.stringify({ message, ports: Random.places().map(({ port }) => port) })}`);
}
