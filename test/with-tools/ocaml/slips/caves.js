// The port of caves.ml.
export function port(Random, print) {
  const range = (lo, hi) => lo + Random.int(hi - lo + 1);
  const chance = (p) => Random.float(1) < p;
  const oneOf = (items) => items[Random.int(items.length)];

  function dice(n, sides) {
    let sum = 0;
    for (let i = 0; i < n; i++) sum += range(1, sides);
    return sum;
  }

  const rooms = [];
  function split(w, h) {
    if (w < 8 && h < 8) rooms.unshift({ w, h, gold: 0 });
    else if (w >= h) {
      const x = range(3, w - 3);
      split(x, h);
      split(w - x, h);
    } else {
      const y = range(3, h - 3);
      split(w, y);
      split(w, h - y);
    }
  }

  function stock(room) {
    if (chance(0.6)) room.gold = dice(2, 8);
    const damp = Random.float(40);
    if (damp > 30) room.gold -= range(0, 3);
  }

  function fight(foe) {
    let lost = 0;
    for (let left = foe; left > 0; ) {
      left -= dice(1, 4);
      if (chance(0.3)) lost += range(1, 2);
    }
    return lost;
  }

  const foes = [[2], [3, 5], [4, 7, 9]];
  function walk() {
    let hp = 100;
    for (const room of rooms) {
      if (room.gold > 8) hp -= fight(oneOf(foes[room.gold % 3]));
      else hp += Random.int(3);
    }
    return hp;
  }

  Random.init(21);
  split(40, 24);
  rooms.forEach(stock);
  for (let trip = 1; trip <= 3; trip++) print(`${walk()}`);
  print(`${dice(3, 10)}`);
}
