// The port of cards.ml.
import { Hashtbl } from 'ocaml-random/porting';

export function port(Random, print) {
  const d = (n) => 1 + Random.int(n);
  const town = Array.from({ length: 6 }, () => Array(8).fill(false));

  function freeCell() {
    for (;;) {
      const row = Random.int(6);
      const col = Random.int(8);
      if (!town[row][col]) return [row, col];
    }
  }

  function build() {
    const houses = 14 + d(4);
    for (let i = 1; i <= houses; i++) {
      const [row, col] = freeCell();
      town[row][col] = true;
    }
  }

  function deal(p) {
    p.hand = [];
    while (p.hand.reduce((a, b) => a + b, 0) < 17) p.hand.unshift(d(10));
  }

  function wager(p) {
    const stake = Random.int(Math.abs(Math.trunc(p.gold / 4)) + 2);
    if (stake > 3 && Random.float(1) < 0.5) {
      return stake + d(3);
    }
    return stake;
  }

  function event(p) {
    const face = d(6);
    if (face === 1) p.gold -= d(30);
    else if (face <= 3) {
      for (let i = 0; i < Math.trunc(p.hand.length / 2); i++) p.gold += d(8);
    }
  }

  Random.init(99);
  build();
  const players = ['Ann', 'Bo', 'Cy'].map((name) => ({ name, gold: 5 + d(20), hand: [] }));
  for (let round = 1; round <= 10; round++) {
    players.forEach(deal);
    for (const p of players) p.gold -= wager(p);
    if (round > 2) players.forEach(event);
  }
  const purses = new Hashtbl(4);
  for (const p of players) purses.add(p.name, p.gold);
  for (const [name, gold] of purses) print(`${name} ${d(Math.abs(gold) + 1)}`);
  const tip = d(50) + d(12) * 100;
  print(`${tip}`);
}
