// Runs branch-cases.js on any build of the package.
import { createHash } from 'node:crypto';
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

/** `value` for a reader, with long lists and texts cut short. */
function spell(value) {
  if (typeof value !== 'object') return `${value}`.replace(/(?<=^.{24}).+/su, '...');
  if (!Array.isArray(value))
    return `{ ${Object.entries(value)
      .map(([key, part]) => `${key}: ${spell(part)}`)
      .join(', ')} }`;
  return `[${(value.length > 5 ? [...value.slice(0, 3), '...'] : value).map(spell).join(', ')}]`;
}

/** The first few of `results`, and a digest of them all that is short, but that no two runs share. It tells −0 from 0. */
function summaryOf(results) {
  const text = results.flat(9).map((value) => (Object.is(value, -0) ? '-0' : value));
  return {
    start: text.slice(0, 3).map(spell).join(', '),
    digest: createHash('sha256').update(text.join()).digest('hex').slice(0, 8),
  };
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
  return summaryOf([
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
  return summaryOf([ofFirst('taken'), ofFirst('result'), ofSecond]);
}

function passwordsOf({ Fortuna, randomPassword }, options, count) {
  const generator = new Fortuna({ seed: Uint8Array.of(42) });
  return summaryOf([
    times(count, () => randomPassword({ ...options, generator })),
    [...generator.generate(4)],
  ]);
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

/** A function that gives the summary of `run` for each of `cases`, with its arguments. */
const over = (cases, run) => (api) =>
  cases.map((args) => ({ args: spell(args), ...run(api, args) }));

/** For each name, a function that runs its cases on `api`. */
export const RUNS = {
  ...mapValues(SAMPLERS, (cases, name) =>
    over(cases, (api, args) => resultsOf((r) => api[name](r, ...args))),
  ),
  ...mapValues({ weightedTable: TABLES, weightedTree: TABLES }, (cases, name) =>
    over(cases, (api, args) => resultsOf(api[name](...args).draw)),
  ),
  ...Object.fromEntries(
    Object.entries(TURNS).map(([name, cases]) => [
      `${name}, at its turns`,
      over(cases, (api, args) => turnsOf((r) => api[name](r, ...args))),
    ]),
  ),
  ...mapValues(FUNCTIONS, (values, name) =>
    over([values], (api) => summaryOf(values.map((x) => api[name](x)))),
  ),
  ...mapValues(PASSWORDS, (cases, name) =>
    over(cases, (api, options) => passwordsOf(api, options, name === 'handover' ? 1 : 6)),
  ),
};

/** What branches.json holds of a run's `cases`: how three of them start, and the digest of each. */
export function pinOf(cases) {
  const shown = new Set(
    [1, 2, 3].map((quarter) => cases[Math.floor((quarter * cases.length) / 4)]),
  );
  return {
    examples: Array.from(shown, ({ args, start }) => `${args} gives ${start}`),
    digests: cases.map(({ digest }) => digest).join(' '),
  };
}
