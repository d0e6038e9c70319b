import { createRequire } from 'node:module';
import { Random } from 'ocaml-random';

Random.init(42);
console.log(`${createRequire(import.meta.url)('ocaml-random').Random.int(100)} ${Random.int(100)}`);
