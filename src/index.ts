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
export { shuffle } from './helpers/sequences.ts';
export { Random } from './random.ts';
