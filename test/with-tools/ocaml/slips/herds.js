// The port of herds.ml.
import { Hashtbl } from 'ocaml-random/porting';

export function port(Random, print) {
  const weather = Random.State.make([5]);
  const life = Random.State.make([6, 7]);
  const herds = new Hashtbl(8);

  const chance = (p) => life.float(1) < p;

  function forecast(days) {
    const ahead = weather.copy();
    let wet = 0;
    for (let day = 1; day <= days; day++) {
      if (ahead.int(100) < 40) wet++;
    }
    return wet;
  }

  function season(heat, size) {
    let next = size;
    for (let i = 0; i < size; i++) {
      if (chance(0.15)) next--;
    }
    for (let i = 0; i < Math.trunc(size / 2); i++) {
      if (chance(0.4)) next++;
    }
    if (heat < -1) {
      next -= life.int(Math.abs(Math.trunc(heat / 2)) + 2);
    }
    return Math.max(3, next);
  }

  const names = ['elk', 'boar', 'hare', 'goat'];
  for (const name of names) herds.replace(name, 5 + life.int(12));
  for (let year = 1; year <= 12; year++) {
    const wet = forecast(3);
    const rain = weather.int(100);
    const heat = weather.int(21) - 10;
    for (const [name, size] of herds) herds.replace(name, season(heat, size));
    if (rain > 60 && wet > 0) {
      const flood = weather.float(2.5);
      print(`flood ${Math.trunc(flood)}`);
    }
    if (year % 4 === 0) {
      for (const [name, count] of herds) {
        print(`${name} ${life.int(count)}`);
      }
    }
  }
}
