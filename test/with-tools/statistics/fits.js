import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { output } from '../../support/processes.js';
import { chiSquare, chiSquareLimit } from '../../support/statistics.js';
import { needs } from '../../support/tools.js';

// Debian's package serves only Debian's own Python, which may not be first on the PATH.
const PYTHON = ['python3', '/usr/bin/python3'].find(
  (python) => spawnSync(python, ['-c', 'import scipy']).status === 0,
);

/** Whether so many `draws` of `draw` fit `law`, which is SciPy's name and arguments. */
export function fitsLaw(context, law, draw, draws) {
  const input = JSON.stringify(law);
  const python = needs(context, 'SciPy', PYTHON);
  const all = JSON.parse(output(python, ['test/with-tools/statistics/cells.py'], { input }));
  // A cell must expect enough draws for Pearson's test.
  const [edges, shares] = [[], []];
  let below = 0;
  all.cdf.forEach((chance, i) => {
    if (Math.min(chance - below, 1 - chance) * draws < 20) return;
    edges.push(all.edges[i]);
    shares.push(chance - below);
    below = chance;
  });
  expect(edges.length).toBeGreaterThan(0);

  const counts = Array(edges.length + 1).fill(0);
  for (let i = 0; i < draws; i++) {
    const value = +draw();
    let cell = 0;
    while (value > edges[cell]) cell++;
    counts[cell]++;
  }
  return chiSquare(counts, [...shares, 1 - below]) < chiSquareLimit(counts.length);
}
