// The samplers that give several numbers, by what SciPy knows of one of them, and the manual's table.
import * as d3 from 'd3-random';
import * as api from 'ocaml-random';
import { expect, test } from 'vitest';
import { readPage } from '../../support/samples.js';
import { fitsLaw } from './fits.js';

const { dirichlet, multinomial, onSphere, Random, sample, truncatedNormal, weightedTree } = api;
const DRAWS = 400_000;

const tree = weightedTree([0, 0, 1, 0, 1], [1e308, 1e308, 1e308, 0, 5e307]);

test.for([
  ['a count of 20 trials', (r) => multinomial(r, 20, [1, 2, 5])[1], ['binom', [20, 0.25]]],
  [
    'the last count of 1e12',
    (r) => multinomial(r, 1e12, [1, 0, 2, 5])[3],
    ['binom', [1e12, 0.625]],
  ],
  ['a rare count after a common one', (r) => multinomial(r, 1e15, [1, 3e-15])[1], ['poisson', [3]]],
  [
    'two counts together',
    (r) => 50 - multinomial(r, 50, [1e308, 1e308, 1e308])[2],
    ['binom', [50, 2 / 3]],
  ],
  ['a part of a Dirichlet', (r) => dirichlet(r, [0.5, 2, 3])[0], ['beta', [0.5, 5]]],
  [
    'a part of one of tiny shapes',
    (r) => dirichlet(r, [1e-3, 2e-3, 1e-3])[1],
    ['beta', [2e-3, 2e-3]],
  ],
  ['the winner among the tiniest', (r) => dirichlet(r, [1e-100, 3e-100])[0], ['bernoulli', [0.25]]],
  ['a part of one of huge shapes', (r) => dirichlet(r, [1e6, 1e6, 1e6])[2], ['beta', [1e6, 2e6]]],
  [
    'an angle on the circle',
    (r) => Math.atan2(...onSphere(r, 2)),
    ['uniform', [-Math.PI, 2 * Math.PI]],
  ],
  ['a height on the sphere', (r) => onSphere(r, 3)[2], ['uniform', [-1, 2]]],
  ['a square in 20 dimensions', (r) => onSphere(r, 20)[7] ** 2, ['beta', [0.5, 9.5]]],
  ['the third of a small range', (r) => sample(r, 7, 3)[2], ['randint', [0, 7]]],
  ['the third of a huge range', (r) => sample(r, 2 ** 53 - 1, 3)[2], ['uniform', [0, 2 ** 53]]],
  ['a tree whose sum overflows', (r) => tree.draw(r), ['bernoulli', [3 / 7]]],
  ['a normal 1e100 sd out', (r) => truncatedNormal(r, 0, Infinity, -1e100) * 1e100, ['expon', []]],
  ['a normal on a sliver', (r) => truncatedNormal(r, 0, 1e-200, -50) * 1e200, ['uniform', []]],
  [
    'a normal as wide as the doubles',
    (r) => truncatedNormal(r, -1.5e308, 1.5e308, -1.6e308, 1e308) / 1e308,
    ['truncnorm', [0.1, 3.1, -1.6]],
  ],
])('%s', async ([, draw, law], context) => {
  const r = Random.State.make(1);
  expect(await fitsLaw(context, law, () => draw(r), DRAWS)).toBe(true);
});

const VALUES = {
  low: 2,
  mode: 4,
  high: 9,
  p: 0.3,
  loc: 1,
  scale: 0.5,
  k: 1.7,
  a: 2.5,
  b: 4,
  n: 12,
  lam: 6,
  df: 5,
};
const { low, mode, high, p, loc, scale, k, a, b, n, lam, df } = VALUES;

const LAWS = {
  integer: ['randint', [low, high]],
  uniform: ['uniform', [low, high - low]],
  Bernoulli: ['bernoulli', [p]],
  normal: ['norm', [loc, scale]],
  'log-normal': ['lognorm', [scale, 0, Math.exp(loc)]],
  exponential: ['expon', [0, scale]],
  gamma: ['gamma', [k, 0, scale]],
  beta: ['beta', [a, b]],
  geometric: ['geom', [p]],
  binomial: ['binom', [n, p]],
  Poisson: ['poisson', [lam]],
  Pareto: ['pareto', [a]],
  Weibull: ['weibull_min', [k]],
  logistic: ['logistic', [loc, scale]],
  triangular: ['triang', [(mode - low) / (high - low), low, high - low]],
  'chi-squared': ['chi2', [df]],
  "Student's t": ['t', [df]],
  'negative binomial': ['nbinom', [n, p]],
};

test.for(Object.entries(LAWS))("the manual's line for %s", async ([name, law], context) => {
  const row = readPage('docs/distributions.md')
    .split('\n')
    .find((line) => line.startsWith(`| ${name} |`));
  const [theirs, ours] = row
    .split('|')
    .slice(3, 5)
    .map((cell) => cell.trim().slice(1, -1));
  const r = Random.State.make(1);
  const source = api.asMathRandom(r);
  const seeded = Object.entries(d3).map(([key, make]) => [key, make.source?.(source)]);
  const scope = { ...api, ...Object.fromEntries(seeded), ...VALUES, r };
  const evaluate = (code) =>
    Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
  for (const code of [`() => ${ours}`, theirs].filter(Boolean)) {
    expect(await fitsLaw(context, law, evaluate(code), DRAWS), code).toBe(true);
  }
});
