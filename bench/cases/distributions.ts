// Distributions on Random5, beside d3-random on its own generator.
import * as d3 from 'd3-random';
import {
  beta,
  binomial,
  chance,
  type Draws,
  exponential,
  floatInRange,
  gamma,
  geometric,
  logNormal,
  normal,
  poisson,
} from 'ocaml-random';
import { Random5 } from 'ocaml-random/compat';
import { type Cases, summing } from './work.ts';

type Pair = [ours: (r: Draws) => number, peer: (source: () => number) => () => number];

/** The two sides of each distribution, with the same parameters. */
export const DISTRIBUTIONS: Record<string, Pair> = {
  normal: [(r) => normal(r, 170, 10), (source) => d3.randomNormal.source(source)(170, 10)],
  exponential: [(r) => exponential(r, 0.3), (source) => d3.randomExponential.source(source)(0.3)],
  floatInRange: [(r) => floatInRange(r, -2, 5), (source) => d3.randomUniform.source(source)(-2, 5)],
  chance: [(r) => +chance(r, 0.3), (source) => d3.randomBernoulli.source(source)(0.3)],
  logNormal: [(r) => logNormal(r, 1, 0.5), (source) => d3.randomLogNormal.source(source)(1, 0.5)],
  geometric: [(r) => geometric(r, 0.05), (source) => d3.randomGeometric.source(source)(0.05)],
  'gamma(2.5)': [(r) => gamma(r, 2.5, 2), (source) => d3.randomGamma.source(source)(2.5, 2)],
  'gamma(0.3)': [(r) => gamma(r, 0.3, 2), (source) => d3.randomGamma.source(source)(0.3, 2)],
  beta: [(r) => beta(r, 2, 5), (source) => d3.randomBeta.source(source)(2, 5)],
  'poisson(4)': [(r) => poisson(r, 4), (source) => d3.randomPoisson.source(source)(4)],
  'poisson(1000)': [(r) => poisson(r, 1000), (source) => d3.randomPoisson.source(source)(1000)],
  'binomial(20, 0.3)': [
    (r) => binomial(r, 20, 0.3),
    (source) => d3.randomBinomial.source(source)(20, 0.3),
  ],
  'binomial(1000, 0.3)': [
    (r) => binomial(r, 1000, 0.3),
    (source) => d3.randomBinomial.source(source)(1000, 0.3),
  ],
};

/** Both sides as cases. */
export const DISTRIBUTION_CASES: Cases = Object.fromEntries(
  Object.entries(DISTRIBUTIONS).flatMap(([name, [ours, peer]]) => [
    [`Random5 ${name}`, () => summing(Random5.State.make(42), ours)],
    [`d3-random ${name}`, () => summing(peer(d3.randomLcg(42)), (draw) => draw())],
  ]),
);
