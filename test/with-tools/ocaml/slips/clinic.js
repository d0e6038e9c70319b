// The port of clinic.ml.
export function port(Random, print) {
  const st = Random.State.make([2024]);

  function arrivals(s) {
    let n = 0;
    while (s.float(1) < 0.7) n++;
    return n;
  }

  function treat(waiting) {
    let minutes = st.intInRange(5, 24);
    if (waiting > 3) minutes -= st.int(5);
    if (st.float(1) < 0.3) {
      const tests = 1 + st.int(3);
      for (let t = 1; t <= tests; t++) minutes += st.int(10 * t);
    }
    return minutes;
  }

  Random.init(8);
  const waits = [];
  for (let day = 1; day <= 7; day++) {
    const expected = arrivals(st.copy());
    const staff = 1 + Random.int(Math.trunc(expected / 2) + 1);
    let waiting = 0;
    for (let hour = 9; hour <= 12; hour++) {
      waiting += arrivals(st);
      for (let served = 0; waiting > 0 && served < 2 * staff; served++) {
        waits.push(treat(waiting));
        waiting--;
      }
    }
    if (day >= 6) print(`bonus ${Random.int(500)}`);
    const mood = Random.int(11) - 8;
    print(`day ${day}: ${Random.int(Math.trunc(mood / 2) + 6)}`);
  }
  waits.sort((a, b) => a - b);
  for (let i = 0; i <= 4; i++) print(`${Random.int(waits[i * 3])}`);
}
