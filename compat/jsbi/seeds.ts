import { invalidSecret } from '../../src/api/errors.ts';
import { seedItems } from '../../src/api/seeds.ts';
import { checkSurplus } from '../../src/api/surplus.ts';
import type { IntegerSeed, RandomModule, State } from '../../src/api/types.ts';
import { type BigArgument, toArgument } from './convert.ts';

/** An integer in [−2^62, 2^62), or an array of at most 2^20. */
type BigSeed = BigArgument | readonly BigArgument[];

function seedFor(call: string, module: RandomModule, seed: unknown): IntegerSeed {
  if (typeof module?.init !== 'function') {
    throw invalidSecret(call, 'a module such as Random as the first argument', module);
  }
  const items = seedItems(call, seed);
  return Array.from(items, (item) => {
    const argument = toArgument(item, 63);
    if (argument) return argument;
    throw invalidSecret(call, 'JSBI values or safe integers in [-2^62, 2^62)', item);
  }) as unknown as IntegerSeed;
}

/** `module.init` for integers in [−2^62, 2^62). Throws `InvalidArgument` for any other seed. */
export function init(module: RandomModule, seed: BigSeed): void {
  checkSurplus('init', arguments, 2, 'init(module, [a, b])');
  const checked = seedFor('Random.init', module, seed);
  module.init(checked);
}

/** The same as `init`, with the same errors. OCaml uses this name for an array. */
export function fullInit(module: RandomModule, seed: BigSeed): void {
  checkSurplus('fullInit', arguments, 2, 'fullInit(module, [a, b])');
  const checked = seedFor('Random.full_init', module, seed);
  module.fullInit(checked);
}

/** `module.State.make` for integers in [−2^62, 2^62). Throws `InvalidArgument` for any other seed. */
export function make<S extends State>(module: RandomModule<S>, seed: BigSeed): S {
  checkSurplus('make', arguments, 2, 'make(module, [a, b])');
  const checked = seedFor('Random.State.make', module, seed);
  return module.State.make(checked);
}
