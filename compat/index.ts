export type * from '../src/api/types.ts';
export { useWebAssembly } from '../src/api/use-webassembly.ts';
export { Random3, Random3_12, Random4, Random5, Random5_0 } from './modules.ts';
export { forOCaml } from './versions.ts';
