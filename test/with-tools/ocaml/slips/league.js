// The port of league.ml.
export function port(Random, print) {
  const below = (n) => Random.int(n);
  const roll = (lo, hi) => lo + below(hi - lo + 1);
  const sample = (items) => items[below(items.length)];
  const odds = (p) => Random.float(1) < p;

  function found(id) {
    const squad = [];
    for (let n = roll(1, 4); n > 0; n--) squad.unshift(roll(2, 9));
    return { id, squad };
  }

  function attack(team) {
    for (let goals = 0; ; goals++) {
      const striker = sample(team.squad);
      if (below(12) >= striker) return goals;
    }
  }

  function shootout(a, b) {
    const first = odds(0.7);
    const second = odds(0.7);
    if (first === second) return shootout(a, b);
    return first ? a : b;
  }

  function play(a, b) {
    const wind = Random.float(15);
    const home = attack(a);
    const away = attack(b);
    if (wind > 10) print(`delay ${roll(5, 30)}`);
    if (home === away) return shootout(a, b);
    return home > away ? a : b;
  }

  function cup(teams) {
    if (teams.length === 1) return teams[0];
    const mid = Math.trunc(teams.length / 2);
    return play(cup(teams.slice(0, mid)), cup(teams.slice(mid)));
  }

  Random.init(5);
  const teams = Array.from({ length: 11 }, (_, id) => found(id));
  for (let season = 1; season <= 4; season++) {
    const winner = cup(teams);
    print(`${winner.id} ${below(100 * season)}`);
  }
}
