// Distributions on Random5, beside d3-random on its own generator.
import * as d3 from 'd3-random';
import { type Draws, exponential, normal } from 'ocaml-random';
import { Random5 } from 'ocaml-random/compat';
import { type Cases, summing } from './work.ts';

type Pair = [ours: (r: Draws) => number, peer: (source: () => number) => () => number];

/** The two sides of each distribution, with the same parameters. */
export const DISTRIBUTIONS: Record<string, Pair> = {
  normal: [(r) => normal(r, 170, 10), (source) => d3.randomNormal.source(source)(170, 10)],
  exponential: [(r) => exponential(r, 0.3), (source) => d3.randomExponential.source(source)(0.3)],
};

/** Both sides as cases. */
export const DISTRIBUTION_CASES: Cases = Object.fromEntries(
  Object.entries(DISTRIBUTIONS).flatMap(([name, [ours, peer]]) => [
    [`Random5 ${name}`, () => summing(Random5.State.make(42), ours)],
    [`d3-random ${name}`, () => summing(peer(d3.randomLcg(42)), (draw) => draw())],
  ]),
);
