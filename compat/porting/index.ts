export { arraySort } from './array-sort.ts';
export { type BaseRandom, base } from './base.ts';
export { formatFloat, stringOfFloat } from './format-float.ts';
export { type Hashable, hashtblHash } from './hash.ts';
export { Hashtbl } from './hashtbl.ts';
export { listSort } from './list-sort.ts';
export { fromMarshal } from './marshal/read.ts';
export { toMarshal } from './marshal/write.ts';
export { type Trace, traced } from './trace/traced.ts';
