export type { GeneratorOption } from '../crypto/entropy/default.ts';
export type { ByteGenerator } from '../crypto/generators/generator.ts';
export { loadSeedFile, saveSeedFile } from './seed-file.ts';
export { createRandomStream } from './stream.ts';
