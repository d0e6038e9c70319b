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
export { fullInit, init, make } from './seeds.ts';
