// The port of formulas.ml.
export function port(Random, print) {
  function leaf() {
    if (Random.bool()) return { op: 'var' };
    return { op: 'num', n: Random.int(19) - 9 };
  }

  function grow(depth) {
    if (depth === 0) return leaf();
    switch (Random.int(4)) {
      case 0:
        return { op: 'neg', a: grow(depth - 1) };
      case 1:
        return { op: 'add', b: grow(Math.trunc(depth / 2)), a: grow(depth - 1) };
      case 2: {
        const a = grow(depth - 1);
        const b = grow(depth - 1);
        return { op: 'mul', a, b };
      }
      default:
        return leaf();
    }
  }

  const size = (f) => (f ? 1 + size(f.a) + size(f.b) : 0);

  function mutate(f) {
    if (Random.float(1) < 0.2) {
      return grow(Random.int(Math.trunc(size(f) / 2) + 1) % 3);
    }
    if (f.op === 'num' && Math.trunc(f.n / 2) !== 0) {
      return { op: 'num', n: Random.int(Math.abs(Math.trunc(f.n / 2)) + 1) };
    }
    if (f.op === 'neg' || f.op === 'add') return { ...f, a: mutate(f.a) };
    if (f.op === 'mul') return { ...f, b: mutate(f.b) };
    return f;
  }

  Random.init(11);
  let all = [];
  for (let n = 12; n > 0; n--) all.push(grow(4));
  for (let round = 1; round <= 8; round++) {
    all = all.map(mutate);
  }
  const sizes = all.map(size).sort((a, b) => a - b);
  const prizes = sizes.map((n) => 1 + Random.int(10 * n));
  const bonus = -Random.int(50) + Random.int(100);
  for (const n of [bonus, ...prizes]) print(`${n}`);
}
