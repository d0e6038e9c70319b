export { useWebAssembly } from '../src/platform/webassembly.ts';
export { Random3, Random3_12, Random4, Random5, Random5_0 } from './modules.ts';
export { forOCaml } from './versions.ts';
