export { InvalidArgument } from './api/errors.ts';
export type {
  Draws,
  IntegerSeed,
  RandomModule,
  Seed,
  SplittableModule,
  SplittableState,
  State,
} from './api/types.ts';
export { exponential, normal } from './helpers/distributions.ts';
export { asMathRandom } from './helpers/fractions.ts';
export { choice, sample, shuffle } from './helpers/sequences.ts';
export { type WeightedTable, weighted, weightedTable } from './helpers/weighted.ts';
export { useWebAssembly } from './platform/webassembly.ts';
export { Random } from './random.ts';
