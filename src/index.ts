export { InvalidArgument } from './api/errors.ts';
export { portableExp, portableLog } from './api/portable-math.ts';
export { restore } from './api/restore.ts';
export type * from './api/types.ts';
export { useWebAssembly } from './api/use-webassembly.ts';
export { binomial } from './distributions/binomial.ts';
export { exponential, geometric } from './distributions/exponential.ts';
export { asMathRandom } from './distributions/fractions.ts';
export { beta, gamma } from './distributions/gamma.ts';
export { logNormal, normal } from './distributions/normal.ts';
export { onSphere } from './distributions/on-sphere.ts';
export { poisson } from './distributions/poisson.ts';
export { truncatedNormal } from './distributions/truncated-normal.ts';
export { chance, floatInRange } from './distributions/uniform.ts';
export { uuid } from './distributions/uuid.ts';
export { Random } from './random.ts';
export { choice, sample } from './sequences/choose.ts';
export { dirichlet } from './sequences/dirichlet.ts';
export { multinomial } from './sequences/multinomial.ts';
export { shuffle, shuffled } from './sequences/shuffle.ts';
export type * from './sequences/tree-types.ts';
export type * from './sequences/types.ts';
export { weighted } from './sequences/weighted.ts';
export { weightedSample } from './sequences/weighted-sample.ts';
export {
  type OwnWeightedTable,
  type WeightedTable,
  weightedTable,
} from './sequences/weighted-table.ts';
export { weightedTree } from './sequences/weighted-tree.ts';
export { skip } from './skip/skip.ts';
export { type OwnStreams, type Streams, streams } from './streams/streams.ts';
