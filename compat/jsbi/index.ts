export type * from '../../src/api/types.ts';
export type { Big, BigArgument, JsbiClass } from './convert.ts';
export {
  bits64,
  fullInt,
  int64,
  int64InRange,
  intInRange,
  nativebits,
  nativeint,
  nativeintInRange,
} from './draws.ts';
export { type BigSeed, fullInit, init, make } from './seeds.ts';
