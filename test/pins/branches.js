// Runs branch-cases.js on any build of the package, so that branches.json can be held against an earlier release:
// node test/pins/branches.js path/to/its/dist
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { FUNCTIONS, PASSWORDS, SAMPLERS, TABLES, TURNS } from './branch-cases.js';

/** Floats at which some sampler turns, and which chance would never give. */
const EDGES = [
  0,
  2 ** -53,
  1e-12,
  // e^−25, where the far tail of the normal quantile starts.
  1.3887943864964021e-11,
  1e-9,
  // For a gamma of shape 1, this makes the variable exactly 0.
  0.008378621911304984,
  0.07,
  0.075,
  0.25,
  1 / Math.E,
  0.5,
  0.75,
  0.925,
  1 - 1e-9,
  1,
];

const LATER_EDGES = [0, 0.5, 1];

const times = (count, draw) => Array.from({ length: count }, (_, i) => draw(i));

/** Short, but no two runs share one. It tells −0 from 0. */
function digest(results) {
  const text = results.flat(9).map((value) => (Object.is(value, -0) ? '-0' : value));
  return createHash('sha256').update(text.join()).digest('hex').slice(0, 8);
}

const WORDS = new Uint32Array(
  Uint8Array.from(createHash('shake128', { outputLength: 2 ** 18 }).digest()).buffer,
);

const hashedFloat = (i) => (WORDS[i % WORDS.length] + 0.5) / 2 ** 32;

/** The results of `draw` on floats of a hash, and then after each of `EDGES`, and how many floats it took. */
function resultsOf(draw) {
  let taken = 0;
  const next = () => hashedFloat(taken++);
  const startingWith = (...floats) => ({
    float: () => floats.shift() ?? next(),
    fullInt: (bound) => Math.floor(next() * bound),
  });
  const plain = times(100, () => draw(startingWith()));
  return digest([
    plain,
    EDGES.map((a) => LATER_EDGES.map((b) => draw(startingWith(a, b, b)))),
    taken,
  ]);
}

/** Two neighbouring doubles in [low, high] for which `outcome` differs, found by halving, or none. */
function turnBetween(low, high, outcome) {
  const first = outcome(low);
  if (first === outcome(high)) return [];
  for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (outcome(middle) === first) low = middle;
    else high = middle;
  }
  return [low, high];
}

/** Values of its first and second float at which `draw` changes its result or its count of floats, at most one in each interval. */
function turnsOf(draw) {
  function run(...floats) {
    let taken = 0;
    const result = draw({ float: () => floats[taken++] ?? hashedFloat(taken), fullInt() {} });
    return { taken, result };
  }
  // The ziggurat has 256 layers, each with two ends.
  const ofFirst = (key) =>
    times(512, (i) =>
      turnBetween(i / 512, (i + 1 - 2 ** -9) / 512, (a) => run(a, 0)[key]).map((a) => [
        a,
        run(a, 0).result,
      ]),
    );
  const ofSecond = times(100, (i) => turnBetween(0, 1, (b) => run(hashedFloat(i), b).taken));
  return digest([ofFirst('taken'), ofFirst('result'), ofSecond]);
}

function passwordsOf({ Fortuna, randomPassword }, options, count) {
  const generator = new Fortuna({ seed: Uint8Array.of(42) });
  return digest([
    times(count, () => randomPassword({ ...options, generator })),
    [...generator.generate(4)],
  ]);
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

/** For each name, a function that gives a digest for each of its cases on `api`. */
export const RUNS = {
  ...mapValues(
    SAMPLERS,
    (cases, name) => (api) => cases.map((args) => resultsOf((r) => api[name](r, ...args))),
  ),
  ...mapValues(
    { weightedTable: TABLES, weightedTree: TABLES },
    (cases, name) => (api) => cases.map((args) => resultsOf(api[name](...args).draw)),
  ),
  ...Object.fromEntries(
    Object.entries(TURNS).map(([name, cases]) => [
      `${name}, at its turns`,
      (api) => cases.map((args) => turnsOf((r) => api[name](r, ...args))),
    ]),
  ),
  ...mapValues(FUNCTIONS, (cases, name) => (api) => [digest(cases.map((x) => api[name](x)))]),
  ...mapValues(
    PASSWORDS,
    (cases, name) => (api) =>
      cases.map((options) => passwordsOf(api, options, name === 'handover' ? 1 : 6)),
  ),
};

if (process.argv[1] === import.meta.filename) {
  const entries = ['index', 'crypto'].map(
    (entry) => import(resolve(process.argv[2], `${entry}.js`)),
  );
  const api = Object.assign({}, ...(await Promise.all(entries)));
  console.log(
    JSON.stringify(
      mapValues(RUNS, (run) => run(api).join(' ')),
      null,
      2,
    ),
  );
}
