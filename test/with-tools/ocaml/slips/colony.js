// The port of colony.ml.
import { Hashtbl } from 'ocaml-random/porting';

export function port(Random, print) {
  const div = (a, b) => Math.trunc(a / b);
  const init = (length, make) => Array.from({ length }, () => make());
  const pick = (items) => items[Random.int(items.length)];
  const flip = () => Random.bool();
  const between = (lo, hi) => lo + Random.int(hi - lo + 1);
  const fitness = ({ genes }) => genes.reduce((a, b) => a + b, 0);

  function hatch() {
    const length = between(3, 6);
    return { genes: init(length, () => between(-9, 9)), age: 0 };
  }

  function cross(xs, ys) {
    const shared = Math.min(xs.length, ys.length);
    const genes = init(shared, flip).map((isX, i) => (isX ? xs[i] : ys[i]));
    return [...genes, ...xs.slice(shared), ...ys.slice(shared)];
  }

  function drift(gene) {
    if (Random.float(1) >= 0.25) return gene;
    return div(gene, 2) + Random.int(Math.abs(div(gene, 3)) + 2);
  }

  function tournament(ants) {
    let best = pick(ants);
    for (let i = 2; i <= 3; i++) {
      const other = pick(ants);
      if (fitness(other) > fitness(best)) best = other;
    }
    return best;
  }

  function breed(ants) {
    const mother = tournament(ants);
    const father = tournament(ants);
    return { genes: cross(mother.genes, father.genes).map(drift), age: 0 };
  }

  const survives = ({ age }) => age < 2 || Random.int(age + 2) === 0;

  Random.init(314);
  let ants = init(10, hatch);
  for (let generation = 1; generation <= 6; generation++) {
    const old = ants.map((a) => ({ ...a, age: a.age + 1 })).filter(survives);
    const young = init(div(ants.length, 3) + 2, () => breed(ants));
    const strays = generation % 3 === 0 ? [hatch()] : [];
    ants = [...old, ...young, ...strays];
  }
  const tally = new Hashtbl(16);
  for (const ant of ants) tally.replace(fitness(ant), ant.age);
  const scores = Array.from(tally, ([score]) => score).reverse();
  for (const score of scores) print(`${Random.int(Math.abs(score) + 1)}`);
  const [y, x] = [Random.int(25), Random.int(80)];
  print(`${x} ${y}`);
}
