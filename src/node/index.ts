export { loadSeedFile, saveSeedFile } from './seed-file.ts';
export { createRandomStream } from './stream.ts';
