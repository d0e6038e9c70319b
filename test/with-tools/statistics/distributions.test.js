// Each distribution against SciPy's distribution function, out to tails of 1 in 100,000.
import * as api from 'ocaml-random';
import { Random4, Random5 } from 'ocaml-random/compat';
import { expect, test } from 'vitest';
import { fitsLaw } from './fits.js';

const DRAWS = 2.5e6;

/** For each call, SciPy's name and arguments. */
const IN_SCIPY = {
  floatInRange: (min, max) => ['uniform', [min, max - min]],
  chance: (p) => ['bernoulli', [p]],
  normal: (mean, sd) => ['norm', [mean, sd]],
  exponential: (rate) => ['expon', [0, 1 / rate]],
  logNormal: (mu, sigma) => ['lognorm', [sigma, 0, Math.exp(mu)]],
  geometric: (p) => ['geom', [p]],
  gamma: (shape, scale) => ['gamma', [shape, 0, scale]],
  beta: (a, b) => ['beta', [a, b]],
  poisson: (mean) => ['poisson', [mean]],
  binomial: (n, p) => ['binom', [n, p]],
  truncatedNormal: (min, max, mean = 0, sd = 1) => [
    'truncnorm',
    // JSON has no infinity, and no double lies that far out.
    [Math.max(-1e3, (min - mean) / sd), Math.min(1e3, (max - mean) / sd), mean, sd],
  ],
};

const CASES = Object.entries({
  floatInRange: [[-2.5, 7]],
  chance: [[0.3], [1e-4]],
  normal: [[170, 10]],
  exponential: [[0.3]],
  logNormal: [
    [1, 0.5],
    [-20, 30],
  ],
  geometric: [[0.7], [0.05], [1e-12]],
  gamma: [1e-6, 0.01, 0.5, 1, 2.5, 100, 1e9].map((shape) => [shape, 2]),
  beta: [
    [2, 5],
    [1, 1],
    [0.5, 0.5],
    [0.01, 3],
    [1e-6, 2e-6],
    [0.3, 1e6],
    [1e6, 2e6],
  ],
  poisson: [0.01, 4, 9.99, 10, 15.72, 28.4, 1000, 1e7, 1e12].map((mean) => [mean]),
  binomial: [
    [1, 0.5],
    [19, 0.5],
    [20, 0.5],
    [50, 0.8],
    [1000, 0.3],
    [1e12, 4e-12],
    [1e12, 2e-11],
    [1e12, 0.6],
  ],
  truncatedNormal: [
    [-1, 1],
    [-0.1, 2.3],
    [-1, Infinity],
    [0, Infinity],
    [0.5, 1.2],
    [2, 3],
    [5, 5.000001],
    [-Infinity, -8],
    [30, 31],
    [150, 200, 170, 10],
  ],
}).flatMap(([name, lists]) => lists.map((args) => [name, args]));

/** Whether `draw` fits what SciPy expects of the call `name` with `args`. */
const fits = (context, name, args, draw) => fitsLaw(context, IN_SCIPY[name](...args), draw, DRAWS);

test.for(CASES)('%s of %j', async ([name, args], context) => {
  // The cases take turns on the three sources.
  const r = [Random5, Random4, api.Random][
    CASES.findIndex(([, own]) => own === args) % 3
  ].State.make(1);
  const call = api[name];
  expect(await fits(context, name, args, () => call(r, ...args))).toBe(true);
});

test.for([
  ['floatInRange', [0, 1], 'a range 0.01% short', (r) => api.floatInRange(r, 0, 0.9999)],
  ['chance', [0.3], 'a chance 1% high', (r) => api.chance(r, 0.303)],
  ['normal', [0, 1], 'no tail past 3.6', (r) => Math.min(3.6, api.normal(r))],
  ['exponential', [1], 'a rate 1% high', (r) => api.exponential(r, 1.01)],
  ['logNormal', [1, 0.5], 'a sigma 1% high', (r) => api.logNormal(r, 1, 0.505)],
  ['geometric', [0.05], 'counting from 0', (r) => api.geometric(r, 0.05) - 1],
  ['gamma', [2.5, 1], 'no tail past 12', (r) => Math.min(12, api.gamma(r, 2.5))],
  ['beta', [2, 5], 'a shape 1% high', (r) => api.beta(r, 2, 5.05)],
  [
    'poisson',
    [1000],
    'the normal approximation',
    (r) => Math.round(api.normal(r, 1000, 1000 ** 0.5)),
  ],
  ['truncatedNormal', [2, 3], 'a plain exponential', (r) => 2 + (api.exponential(r, 2.4) % 1)],
  ['binomial', [1000, 0.3], 'a chance 0.1% high', (r) => api.binomial(r, 1000, 0.3003)],
])('the test of %s of %j fails on %s', async ([name, args, , draw], context) => {
  const r = Random5.State.make(1);
  expect(await fits(context, name, args, () => draw(r))).toBe(false);
});
