// The port of race.ml.
export function port(Random, print) {
  const roll = (sides) => 1 + Random.int(sides);
  const track = Array(24).fill(0);
  const place = [0, 0, 0];
  const coins = [10, 10, 10];
  const deck = Array.from({ length: 10 }, (_, i) => 3 * i - 12);

  function layTrap() {
    const trap = Random.int(3);
    track[Random.int(24)] = trap;
  }

  function shuffle() {
    for (let i = deck.length - 1; i >= 1; i--) {
      const j = Random.int(i + 1);
      [deck[i], deck[j]] = [deck[j], deck[i]];
    }
  }

  function duel(p) {
    const rival = (p + 1 + Random.int(2)) % 3;
    const attack = roll(20);
    const defence = roll(12);
    if (attack > defence) coins[p] += roll(attack - defence);
    else coins[rival] += roll(4);
  }

  function turn(p) {
    const first = roll(6);
    const second = roll(6);
    let steps = first + second;
    if (first === second) steps += roll(6);
    place[p] = (place[p] + steps) % 24;
    if (track[place[p]] === 1) duel(p);
    else if (track[place[p]] === 2) {
      while (roll(8) < 6) coins[p]--;
    } else if (Random.bool()) coins[p] += deck[Random.int(10)];
  }

  Random.init(77);
  for (let n = 0; n < 20; n++) layTrap();
  for (let round = 1; round <= 25; round++) {
    if (round % 10 === 1) shuffle();
    for (let p = 0; p <= 2; p++) turn(p);
  }
  const ranked = [...coins, 9, 100].map(Math.abs).sort((a, b) => a - b);
  for (let i = 0; i <= ranked[0]; i++) print(`${roll(100)}`);
}
