import { spawn, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { afterAll, expect } from 'vitest';
import { ROOT } from '../../support/processes.js';
import { chiSquare, chiSquareLimit } from '../../support/statistics.js';
import { needs } from '../../support/tools.js';

// Debian's package serves only Debian's own Python, which may not be first on the PATH.
const PYTHON = ['python3', '/usr/bin/python3'].find(
  (python) => spawnSync(python, ['-c', 'import scipy']).status === 0,
);

// One Python answers all the tests of a file, since SciPy takes seconds to load.
const python =
  PYTHON &&
  spawn(PYTHON, ['test/with-tools/statistics/cells.py'], {
    cwd: ROOT,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
const answers = python && createInterface(python.stdout)[Symbol.asyncIterator]();
afterAll(() => python?.stdin.end());

async function cellsOf(context, law) {
  needs(context, 'SciPy', python).stdin.write(`${JSON.stringify(law)}\n`);
  const { value, done } = await answers.next();
  if (done) throw new Error('cells.py has ended');
  return JSON.parse(value);
}

/** Whether so many `draws` of `draw` fit `law`, which is SciPy's name and arguments. */
export async function fitsLaw(context, law, draw, draws) {
  const all = await cellsOf(context, law);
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
