// The engines and calls on offer.
import {
  beta,
  binomial,
  chance,
  choice,
  type Draws,
  exponential,
  floatInRange,
  gamma,
  geometric,
  logNormal,
  normal,
  poisson,
  Random,
  type RandomModule,
  sample,
  shuffle,
  weighted,
} from 'ocaml-random';
import { Random3, Random3_12, Random4, Random5, Random5_0 } from 'ocaml-random/compat';

/** What a draw gives. */
export type Value = number | bigint | boolean | string | Value[];

/** An engine, and the first and last OCaml that have its numbers. The newest engine has no last. */
export interface Engine {
  name: string;
  module: RandomModule;
  releases?: [first: string, last?: string];
}

/** Every engine. */
export const ENGINES: Engine[] = [
  { name: 'Random', module: Random },
  { name: 'Random5', module: Random5, releases: ['5.2'] },
  { name: 'Random5_0', module: Random5_0, releases: ['5.0', '5.1'] },
  { name: 'Random4', module: Random4, releases: ['4.00', '4.14'] },
  { name: 'Random3_12', module: Random3_12, releases: ['3.12', '3.12'] },
  { name: 'Random3', module: Random3, releases: ['3.07', '3.11'] },
];

/** The types of OCaml's draws. */
export type OCamlType = 'int' | 'int32' | 'int64' | 'float' | 'bool';

/** A call that the page offers: a method of a state, or a function that takes one. */
export interface OfferedCall {
  name: string;
  /** One that may be left out has its default, as in `sd = 1`. */
  parameters: string[];
  example: string;
  helper?: (random: Draws, ...args: never[]) => unknown;
  /** OCaml's name, the type of its arguments and its result, and the release that added the call. */
  ocaml?: [name: string, type: OCamlType, since?: string];
}

/** Every call. */
export const CALLS: OfferedCall[] = [
  { name: 'int', parameters: ['bound'], example: '100', ocaml: ['int', 'int'] },
  {
    name: 'fullInt',
    parameters: ['bound'],
    example: '1000000000000',
    ocaml: ['full_int', 'int', '4.13'],
  },
  {
    name: 'intInRange',
    parameters: ['min', 'max'],
    example: '1, 6',
    ocaml: ['int_in_range', 'int', '5.2'],
  },
  { name: 'int32', parameters: ['bound'], example: '2000000000', ocaml: ['int32', 'int32'] },
  {
    name: 'int64',
    parameters: ['bound'],
    example: '9000000000000000000',
    ocaml: ['int64', 'int64'],
  },
  { name: 'float', parameters: ['bound = 1'], example: '1', ocaml: ['float', 'float'] },
  { name: 'bool', parameters: [], example: '', ocaml: ['bool', 'bool'] },
  { name: 'bits', parameters: [], example: '', ocaml: ['bits', 'int'] },
  { name: 'choice', parameters: ['items'], example: '[north, east, south]', helper: choice },
  { name: 'shuffle', parameters: ['items'], example: '[1, 2, 3, 4, 5]', helper: shuffle },
  {
    name: 'sample',
    parameters: ['items', 'count'],
    example: '[ace, king, queen, jack], 2',
    helper: sample,
  },
  {
    name: 'weighted',
    parameters: ['items', 'weights'],
    example: '[coin, gem, orb], [9, 4, 1]',
    helper: weighted,
  },
  { name: 'floatInRange', parameters: ['min', 'max'], example: '-1, 1', helper: floatInRange },
  { name: 'chance', parameters: ['p'], example: '0.3', helper: chance },
  { name: 'normal', parameters: ['mean = 0', 'sd = 1'], example: '170, 10', helper: normal },
  { name: 'logNormal', parameters: ['mu = 0', 'sigma = 1'], example: '0, 0.4', helper: logNormal },
  { name: 'exponential', parameters: ['rate = 1'], example: '1', helper: exponential },
  { name: 'gamma', parameters: ['shape', 'scale = 1'], example: '3, 1', helper: gamma },
  { name: 'beta', parameters: ['a', 'b'], example: '2, 5', helper: beta },
  { name: 'geometric', parameters: ['p'], example: '0.3', helper: geometric },
  { name: 'binomial', parameters: ['n', 'p'], example: '20, 0.3', helper: binomial },
  { name: 'poisson', parameters: ['mean'], example: '4', helper: poisson },
];
