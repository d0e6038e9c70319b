// The port of forest.ml.
export function port(Random, print) {
  const d = (n) => 1 + Random.int(n);
  const jitter = (x) => x + Random.float(x / 4);
  const any = (items) => items[Random.int(items.length)];

  function grow(depth, length) {
    if (depth === 0 || d(10) === 1) return null;
    const own = jitter(length);
    const twigs = [];
    for (let count = d(3); count > 0; count--) twigs.push(grow(depth - 1, length / 2));
    return { length: own, twigs };
  }

  function storm(force, tree) {
    if (!tree) return null;
    if (tree.length < 3 && Random.int(20) < force) return null;
    return { ...tree, twigs: tree.twigs.map((twig) => storm(force, twig)) };
  }

  function climb(tree) {
    let steps = 0;
    for (let at = tree; at; at = any(at.twigs)) steps++;
    return steps;
  }

  Random.init(17);
  let trees = [];
  while (trees.length < 6) trees.unshift(grow(4, 8));
  for (let year = 1; year <= 5; year++) {
    if (Random.bool()) {
      const force = d(6);
      trees = trees.map((tree) => storm(force, tree));
    }
    for (let i = 1; i <= 2 + Math.trunc(year / 2); i++) print(`${climb(any(trees))}`);
  }
  print(`${d(50)}`);
}
